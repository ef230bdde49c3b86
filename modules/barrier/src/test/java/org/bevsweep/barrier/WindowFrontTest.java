package org.bevsweep.barrier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.bevsweep.lp.Block;
import org.bevsweep.lp.Hourly;
import org.bevsweep.lp.LpBuilder;
import org.bevsweep.lp.Rows;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The barrier corrects its own errors, and so could hide a link that the hubs' fronts lose. Here the answer is exact.
 */
class WindowFrontTest {
    private static final int HUBS = 12;

    /** The last case has a hub that takes its pivots in several rounds. */
    @ParameterizedTest
    @CsvSource({"PORTABLE, 8, 0", "PORTABLE, 16, 5", "VECTOR, 8, 3", "PORTABLE, 80, 2"})
    void theHubsOfAMeshSolveASystem(Kernels kernels, int stride, int meshes) {
        WindowPlan plan = grid(meshes);
        WindowFront front = new WindowFront(plan, stride, kernels);
        DenseFront rest = new DenseFront(plan.rest(), 0, kernels);
        Random random = new Random(1);
        double[] solution = random.doubles(front.width, -1, 1).toArray();
        for (int j = 0; j < front.width; j++) {
            for (int i = 0; i <= j; i++) {
                double value = i == j ? front.width : random.nextDouble(-1, 1);
                if (i >= front.pivots) {
                    rest.panel.add(i - front.pivots, j - front.pivots, value);
                } else if (front.column(i / stride, j) >= 0) {
                    front.hubs[i / stride].panel.add(i % stride, front.column(i / stride, j), value);
                } else {
                    continue;
                }
                front.vector[i] += value * solution[j];
                front.vector[j] += i == j ? 0 : value * solution[i];
            }
        }

        try (ThreadTeam team = new ThreadTeam(2)) {
            front.factorise(rest.panel, team.caller());
            rest.factorise(StripMatrix.triangle(0), team.caller());
        }
        double[] sums = new double[front.width * Kernels.PAD];
        front.forward();
        System.arraycopy(front.vector, front.pivots, rest.vector, 0, rest.pivots);
        rest.forward();
        rest.backward(sums);
        System.arraycopy(rest.vector, 0, front.vector, front.pivots, rest.pivots);
        front.backward(sums);

        assertThat(Arrays.copyOf(front.vector, front.width)).containsExactly(solution, within(1e-13));
    }

    /** The LP lists the capacities by kind, and so has those of one hub far apart. */
    @Test
    void theFirstHubTouchesOnlyItsNeighbourItsChainsAndItsCapacities() {
        assertThat(grid(0).pattern.columns(0, Kernels.PAD)).hasSize(4);
    }

    /** Hubs with two storages each, in a random tree with so many lines more. */
    private static WindowPlan grid(int meshes) {
        Random random = new Random(2);
        LpBuilder lp = new LpBuilder(8);
        List<Rows> hubs = new ArrayList<>();
        for (int hub = 0; hub < HUBS; hub++) {
            hubs.add(lp.equalTo("hub", "h" + hub, Hourly.ONE));
        }
        for (int store = 0; store < 2 * HUBS; store++) {
            String name = "s" + store;
            Block level = lp.hourlyColumns("level", name, 0, Hourly.UNLIMITED);
            Block in = lp.hourlyColumns("in", name, 0, Hourly.ONE);
            lp.equalTo("chain", name, Hourly.ZERO)
                    .plus(1, level)
                    .plusPrevious(-1, level)
                    .plus(-1, in);
            lp.atMost("full", name, Hourly.ZERO).plus(1, level).plus(-1, lp.column("size", name, 1, 0, 9));
            hubs.get(store % HUBS).plus(-1, in);
        }
        for (int line = 1; line < HUBS + meshes; line++) {
            int to = line < HUBS ? line : random.nextInt(1, HUBS);
            Block flow = lp.hourlyColumns("flow", "l" + line, 0, Hourly.ONE);
            hubs.get(random.nextInt(to)).plus(-1, flow);
            hubs.get(to).plus(1, flow);
        }
        return new WindowPlan(new HourPlan(new StandardForm(lp.build())));
    }
}
