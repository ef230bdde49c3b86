package org.bevsweep.barrier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The barrier corrects its own errors, and so could hide a wrong kernel. Here the answer is exact. */
class DenseFrontTest {
    /**
     * The larger fronts take their pivots in several rounds, and share their strips. A slope makes later columns begin
     * lower, and a period above 1 leaves blocks of zeros.
     */
    @ParameterizedTest
    @CsvSource({
        "PORTABLE, 40, 32, 0, 1, 1",
        "VECTOR, 40, 32, 0, 1, 1",
        "PORTABLE, 280, 232, 0, 1, 3",
        "PORTABLE, 280, 232, 0.5, 1, 1",
        "PORTABLE, 280, 232, 0, 4, 3",
        "VECTOR, 208, 56, 0.6, 1, 1",
        "VECTOR, 280, 56, 0.2, 3, 1"
    })
    void twoFrontsSolveADenseSystem(Kernels kernels, int pivots, int rest, double slope, int period, int threads) {
        int size = pivots + rest;
        IntUnaryOperator top = column -> (int) (slope * column);
        Random random = new Random(1);
        double[] solution = random.doubles(size, -1, 1).toArray();
        DenseFront first = new DenseFront(pivots, rest, top, kernels);
        DenseFront second = new DenseFront(rest, 0, kernels);
        for (int j = 0; j < size; j++) {
            for (int i = top.applyAsInt(j); i <= j; i++) {
                boolean hole = (j / 50 - i / 50) % period != 0;
                double value = i == j ? size : hole ? 0 : random.nextDouble(-1, 1);
                if (i < pivots) {
                    first.panel.add(i, j, value);
                } else {
                    second.panel.add(i - pivots, j - pivots, value);
                }
                first.vector[i] += value * solution[j];
                first.vector[j] += i == j ? 0 : value * solution[i];
            }
        }

        try (ThreadTeam team = new ThreadTeam(threads)) {
            first.factorise(second.panel, team.caller());
            second.factorise(StripMatrix.triangle(0), team.caller());
        }
        double[] sums = new double[size * Kernels.PAD];
        first.forward();
        System.arraycopy(first.vector, pivots, second.vector, 0, rest);
        second.forward();
        second.backward(sums);
        System.arraycopy(second.vector, 0, first.vector, pivots, rest);
        first.backward(sums);

        assertThat(Arrays.copyOf(first.vector, size)).containsExactly(solution, within(1e-13));
    }
}
