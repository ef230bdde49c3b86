package org.bevsweep.barrier;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ref.WeakReference;
import org.junit.jupiter.api.Test;

class ThreadTeamTest {
    @Test
    void livingThreadsHoldNoMemoryOfFinishedWork() {
        try (ThreadTeam team = new ThreadTeam(3)) {
            WeakReference<int[]> memory = fillWith(team);

            System.gc();

            assertThat(memory.get()).isNull();
        }
    }

    private static WeakReference<int[]> fillWith(ThreadTeam team) {
        int[] cells = new int[4];
        team.run(2, (half, thread) -> thread.share(2, (cell, helper) -> cells[2 * half + cell]++));
        assertThat(cells).containsOnly(1);
        return new WeakReference<>(cells);
    }
}
