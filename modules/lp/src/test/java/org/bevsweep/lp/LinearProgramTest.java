package org.bevsweep.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LinearProgramTest {
    private static LinearProgram leakingLevel(int hours, double kept) {
        LpBuilder lp = new LpBuilder(hours);
        Block level = lp.hourlyColumns("level", "A", 0, Hourly.UNLIMITED);
        lp.equalTo("balance", "A", Hourly.ZERO).plus(1, level).plusPrevious(-kept, level);
        return lp.build();
    }

    @Test
    void theHourBeforeTheFirstIsTheLast() {
        assertThat(leakingLevel(3, 1).matrix().times(new double[] {1, 10, 100})).containsExactly(-99, 9, 90);
    }

    @Test
    void overOneHourALevelMeetsItselfInASingleEntry() {
        assertThat(leakingLevel(1, 0.75).matrix().nonzeros()).isEqualTo(1);
        assertThat(leakingLevel(1, 0.75).matrix().times(new double[] {1})).containsExactly(0.25);
        assertThat(leakingLevel(1, 1).matrix().nonzeros()).isZero();
    }

    @Test
    void aCrossedBoundIsRefusedWithItsFamilyOwnerAndHour() {
        LpBuilder lp = new LpBuilder(5);
        lp.column("capacity", "DE.solar", 1, 0, 1);
        lp.hourlyColumns("out", "DE.solar", 0, hour -> hour == 3 ? -1 : 1);

        assertThatIllegalArgumentException().isThrownBy(lp::build).withMessageContaining("out[DE.solar,3]");
    }

    @Test
    void mpsHasTheConstantTheBoundsAndNamesWithoutSpaces(@TempDir Path folder) throws IOException {
        LpBuilder lp = new LpBuilder(1);
        lp.addConstantCost(7);
        lp.atMost("limit", "A", Hourly.constant(4)).plus(2, lp.column("size", "my plant", 3, 1, 5));

        MpsWriter.write(lp.build(), folder.resolve("lp.mps"));

        assertThat(Files.readString(folder.resolve("lp.mps"))).isEqualTo("""
                NAME bevsweep
                ROWS
                 N cost
                 L limit[A,0]
                COLUMNS
                 size[my+plant] cost 3.0
                 size[my+plant] limit[A,0] 2.0
                RHS
                 rhs cost -7.0
                 rhs limit[A,0] 4.0
                BOUNDS
                 LO bound size[my+plant] 1.0
                 UP bound size[my+plant] 5.0
                ENDATA
                """);
    }
}
