package org.bevsweep.barrier;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class HeadwayTest {

    private final Headway headway = new Headway();

    @Test
    void aGapThatStandsStillCallsForAnotherCourseAndThenStalls() {
        List<Integer> calls = new ArrayList<>();
        int iteration = 0;
        for (; !headway.stalled(); iteration++) {
            // The rows rise and fall, as after steps that overshoot.
            headway.note(7 - 0.01 * iteration, iteration % 3 == 0 ? 1e6 : 1.9e6 / (iteration % 3), 0.5);
            if (headway.callsForAnotherCourse()) {
                calls.add(iteration);
            }
        }

        assertThat(calls).containsExactly(5, 10, 15);
    }

    @Test
    void aLongRecoveryFromASetbackIsNoStall() {
        headway.note(1, 1, 1);
        for (double gap = 1e6; gap > 1; gap *= 0.9) {
            headway.note(gap, gap, 0.125);
            assertThat(headway.falters()).isFalse();
        }
    }

    @Test
    void rowsThatFallCountOnceTheGapIsClosed() {
        for (double distance = 1e9; distance > 1; distance *= 0.6) {
            headway.note(1e-3, distance, 1);
            assertThat(headway.falters()).isFalse();
        }
    }
}
