package org.bevsweep.barrier;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class ConvergenceTest {
    private final PassSums iterate = new PassSums();
    private final Convergence convergence = new Convergence(iterate, 0, new ProblemScales(1, 1, 0, 0));

    /** Otherwise the steps would shrink all through a recovery, which then takes ever longer. */
    @Test
    void iteratesThatRecoverLoseNoGroundEvenIfTheBestIsStillFarOff() {
        List<Boolean> losing = Arrays.stream(new double[] {12, 38, 120, 90, 60, 70})
                .mapToObj(this::losesGroundAt)
                .toList();

        assertThat(losing).containsExactly(false, false, true, false, false, true);
    }

    private boolean losesGroundAt(double rowResidual) {
        iterate.rowResidual = rowResidual;
        assertThat(convergence.stalled()).isFalse();
        return convergence.losesGround();
    }
}
