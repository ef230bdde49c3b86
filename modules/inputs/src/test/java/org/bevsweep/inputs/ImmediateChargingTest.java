package org.bevsweep.inputs;

import static org.assertj.core.api.Assertions.assertThat;

import org.bevsweep.inputs.ImmediateCharging.Shortfall;
import org.junit.jupiter.api.Test;

/** A battery of 10 kWh that stores half of what it draws. */
class ImmediateChargingTest {
    @Test
    void chargesAtFullPowerUntilFull() {
        ImmediateCharging charging = charge(Series.of(3, 0, 0, 0), Series.of(0, 4, 4, 4));

        assertThat(charging.gridKwh()).isEqualTo(Series.of(0, 4, 2, 0));
        assertThat(charging.shortfall()).isEmpty();
    }

    @Test
    void makesUpForTheLastTripAtTheStart() {
        assertThat(charge(Series.of(0, 0, 3), Series.of(4, 4, 0)).gridKwh()).isEqualTo(Series.of(4, 2, 0));
    }

    @Test
    void mayEmptyTheBatteryExactly() {
        assertThat(charge(Series.of(10, 0), Series.of(0, 20)).shortfall()).isEmpty();
    }

    @Test
    void namesTheHourOfATripThatIsTooLong() {
        assertThat(charge(Series.of(0, 12, 0), Series.of(0, 0, 50)).shortfall()).contains(new Shortfall(1, 2));
    }

    @Test
    void blamesTheLastTripAndNotTheHourAfterIt() {
        assertThat(charge(Series.of(0, 15), Series.of(2, 0)).shortfall()).contains(new Shortfall(1, 5));
    }

    @Test
    void findsTripsThatAreTooLongOnlyAcrossTheEnd() {
        assertThat(charge(Series.of(6, 0, 6), Series.of(0, 50, 0)).shortfall()).contains(new Shortfall(0, 2));
    }

    @Test
    void findsACarThatLosesALittleOnEveryLap() {
        assertThat(charge(Series.of(2, 0), Series.of(0, 2)).shortfall()).contains(new Shortfall(0, 1));
    }

    private static ImmediateCharging charge(Series drivingKwh, Series ratingKw) {
        return ImmediateCharging.of(new Profile("car", 10, 0.5, 1, drivingKwh, ratingKw));
    }
}
