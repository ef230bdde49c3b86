package org.bevsweep.report;

import java.util.Comparator;
import java.util.List;

/** The ways in which scenarios were timed, numbered from 1, the commonest first. Times compare only within one. */
record Setups(List<Facts> runtimes) {
    static Setups of(Findings findings) {
        return new Setups(findings.of(Query.RUNTIME).by("timed_on").stream()
                .sorted(Comparator.comparingInt(setup -> -setup.list().size()))
                .toList());
    }

    List<String> descriptions() {
        return runtimes.stream().map(setup -> setup.first().text("timed_on")).toList();
    }

    /** What follows a time or a title. Nothing if there is only one setup. */
    String tag(Fact timed) {
        return runtimes.size() == 1 ? "" : " (setup " + number(timed) + ")";
    }

    int number(Fact timed) {
        return descriptions().indexOf(timed.text("timed_on")) + 1;
    }
}
