package org.bevsweep.mobility;

import com.typesafe.config.Config;
import java.time.DayOfWeek;
import java.util.List;
import org.bevsweep.inputs.Limits;
import org.bevsweep.inputs.Problems;
import org.bevsweep.inputs.config.Range;
import org.bevsweep.inputs.config.Section;
import org.bevsweep.inputs.config.Value;
import org.bevsweep.mobility.Choice.Option;

/** The settings of conf/defaults/profile-generator.conf. */
record PoolParameters(
        long seed,
        int count,
        DayOfWeek firstWeekday,
        Choice<Car> cars,
        Battery battery,
        Choice<Driver> drivers,
        HomeHours homeHours,
        Survey survey,
        Physics physics,
        Temperature temperature,
        Stations stations) {
    /** The least time at home before and between a day's trips. */
    record HomeHours(double weekday, double weekend) {
        static HomeHours read(Section hours) {
            return new HomeHours(
                    hours.get("weekday").number(Driver.HOURS_OF_A_DAY),
                    hours.get("weekend").number(Driver.HOURS_OF_A_DAY));
        }

        double on(boolean onWeekend) {
            return onWeekend ? weekend : weekday;
        }
    }

    static PoolParameters read(Config config) {
        Problems problems = new Problems();
        PoolParameters parameters = Section.read(config, ProfileGenerator.KEY, problems, pool -> read(pool, problems));
        problems.throwIfAny();
        return parameters;
    }

    private static PoolParameters read(Section pool, Problems problems) {
        Survey curves = pool.get("trips").section(SurveyCurves::read);
        return new PoolParameters(
                pool.get("seed").wholeNumber(Long.MIN_VALUE, Long.MAX_VALUE),
                pool.get("count").integer(1, Limits.PROFILES),
                pool.get("first-weekday").choice(DayOfWeek.class),
                mix(pool.get("cars"), Car::read),
                pool.get("battery").section(Battery::read),
                mix(pool.get("drivers"), Driver::read),
                pool.get("home-hours").section(HomeHours::read),
                pool.optional("survey")
                        .flatMap(folder -> problems.attempt(() -> SurveyTables.read(folder)))
                        .orElse(curves),
                pool.get("physics").section(Physics::read),
                pool.get("temperature").section(Temperature::read),
                Stations.read(pool.get("stations"), pool.get("fast-charging")));
    }

    private interface EntryReader<T> {
        T read(String name, Value value, Section entry);
    }

    private static <T> Choice<T> mix(Value group, EntryReader<T> reader) {
        return Choice.required(
                group,
                List.copyOf(group.entries((name, value) -> value.section(entry -> new Option<>(
                                reader.read(name, value, entry),
                                entry.get("share").number(Range.NON_NEGATIVE))))
                        .values()));
    }
}
