package org.bevsweep.report;

import org.bevsweep.report.chart.Chart;

/**
 * The one description from which a figure's place on the page, its SVG file and its CSV file are made.
 *
 * @param name of its files, within the folder of its scope
 * @param note what a reader of the file alone must know, beyond the scope
 */
record Figure(Scope scope, String name, Caption caption, String note, Chart chart, Sheet data) {
    /** What all figures of a kind share. */
    record Caption(Topic topic, Query query, String title, String text) {
        Caption about(String subject) {
            return new Caption(topic, query, title + ": " + subject, text);
        }
    }

    /** Without the extension. */
    String path() {
        return "figures/" + scope.folder() + "/" + name;
    }
}
