package org.bevsweep.mobility;

import static org.bevsweep.mobility.Clock.STEPS_PER_DAY;
import static org.bevsweep.mobility.Clock.STEPS_PER_HOUR;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.bevsweep.inputs.config.Range;
import org.bevsweep.inputs.config.Section;
import org.bevsweep.inputs.config.Value;
import org.bevsweep.mobility.Choice.Option;
import org.bevsweep.mobility.Survey.Departure;

/** Makes a {@link Survey} from the few curves in the configuration. */
final class SurveyCurves {
    private static final double SHORTEST_KM = 0.5;
    private static final int DISTANCES = 100;
    private static final Range BELL_WIDTH = new Range("a number from 0.1 to 24", v -> v >= 0.1 && v <= 24);
    private static final Range BELOW_ONE = new Range("a number from 0 to below 1", v -> v >= 0 && v < 1);

    private SurveyCurves() {}

    static Survey read(Section trips) {
        List<Choice<Integer>> perDay = trips.get("per-day")
                .section(days -> List.of(tripsPerDay(days.get("weekday")), tripsPerDay(days.get("weekend"))));
        Choice<Route> routes = routes(trips);
        double anyTime = trips.get("any-time-share").number(Range.FRACTION);
        return trips.get("departures").section(tables -> {
            Value weekend = tables.get("weekend");
            List<Option<Departure>> weekendTrips = departures(weekend, anyTime);
            Value commuter = tables.get("commuter-weekday");
            Value free = tables.get("free-weekday");
            return new Survey(
                    perDay.get(0),
                    perDay.get(1),
                    routes,
                    week(
                            Choice.required(commuter, departures(commuter, anyTime)),
                            Choice.required(weekend, weekendTrips)),
                    week(
                            Choice.required(free, withoutWork(departures(free, anyTime))),
                            Choice.required(weekend, withoutWork(weekendTrips))));
        });
    }

    private static Survey.Week week(Choice<Departure> weekday, Choice<Departure> weekend) {
        return new Survey.Week(weekday, weekend, weekend);
    }

    private static List<Option<Departure>> withoutWork(List<Option<Departure>> departures) {
        return departures.stream()
                .filter(option -> option.value().destination() != Place.WORKPLACE)
                .toList();
    }

    private static Choice<Integer> tripsPerDay(Value value) {
        List<Double> shares = value.list(share -> share.number(Range.NON_NEGATIVE));
        if (shares.size() > 1 && shares.get(1) > 0) {
            value.reject("a day with one trip cannot end at home", "Set the second share to 0.");
        }
        return Choice.required(
                value,
                IntStream.range(0, shares.size())
                        .mapToObj(trips -> new Option<>(trips, shares.get(trips)))
                        .toList());
    }

    private record LongTrips(double share, Interval km, Interval minutes) {}

    private static Choice<Route> routes(Section trips) {
        LongTrips far = trips.get("long")
                .section(section -> new LongTrips(
                        section.get("share").number(Range.FRACTION),
                        Interval.read(section.get("km"), Route.KM),
                        Interval.read(section.get("minutes"), Route.MINUTES)));
        List<Option<Route>> routes = new ArrayList<>(trips.get("everyday")
                .section(section -> scaled(everydayRoutes(section, far.km().from()), 1 - far.share())));
        for (int i = 0; i < DISTANCES; i++) {
            double position = (i + 0.5) / DISTANCES;
            routes.add(
                    new Option<>(Route.of(far.km().at(position), far.minutes().at(position)), far.share() / DISTANCES));
        }
        return new Choice<>(routes);
    }

    private static List<Option<Route>> everydayRoutes(Section everyday, double longestKm) {
        double medianKm = everyday.get("median-km").number(Range.between(1, 100));
        double logSpread = everyday.get("log-spread").number(BELL_WIDTH);
        double fixedMinutes = everyday.get("fixed-minutes").number(Range.between(0, 120));
        double cruiseKmh = everyday.get("cruise-kmh").number(Range.between(5, 200));
        double durationSpread = everyday.get("duration-spread").number(BELOW_ONE);
        List<Option<Route>> routes = new ArrayList<>();
        for (int i = 0; i < DISTANCES; i++) {
            double km = SHORTEST_KM * StrictMath.pow(longestKm / SHORTEST_KM, (i + 0.5) / DISTANCES);
            double weight = bell(StrictMath.log(km / medianKm) / logSpread);
            for (int pace = -1; pace <= 1; pace++) {
                double minutes = (fixedMinutes + 60 * km / cruiseKmh) * (1 + pace * durationSpread);
                routes.add(new Option<>(Route.of(km, minutes), weight));
            }
        }
        return routes;
    }

    private static List<Option<Departure>> departures(Value table, double anyTime) {
        return table.section(places -> {
            List<Option<Departure>> departures = new ArrayList<>();
            for (Place place : Place.values()) {
                places.optional(place.key())
                        .ifPresent(value -> departures.addAll(value.section(curve -> curve(curve, place, anyTime))));
            }
            return departures;
        });
    }

    private static List<Option<Departure>> curve(Section curve, Place place, double anyTime) {
        double share = curve.get("share").number(Range.NON_NEGATIVE);
        double peakHour = curve.get("peak-hour").number(Range.between(Clock.FIRST_HOUR, Clock.FIRST_HOUR + 24));
        double before = curve.get("hours-before").number(BELL_WIDTH);
        double after = curve.get("hours-after").number(BELL_WIDTH);
        List<Option<Departure>> bell = new ArrayList<>();
        for (int step = 0; step < STEPS_PER_DAY; step++) {
            double late = Clock.FIRST_HOUR + (step + 0.5) / STEPS_PER_HOUR - peakHour;
            bell.add(new Option<>(new Departure(step, place), bell(late / (late < 0 ? before : after))));
        }
        return scaled(bell, 1 - anyTime).stream()
                .map(option -> new Option<>(option.value(), share * (option.weight() + anyTime / STEPS_PER_DAY)))
                .toList();
    }

    private static double bell(double deviations) {
        return StrictMath.exp(-deviations * deviations / 2);
    }

    /** The options with weights that sum to the given total. */
    private static <T> List<Option<T>> scaled(List<Option<T>> options, double total) {
        double sum = 0;
        for (Option<T> option : options) {
            sum += option.weight();
        }
        double factor = total / sum;
        return options.stream()
                .map(option -> new Option<>(option.value(), factor * option.weight()))
                .toList();
    }
}
