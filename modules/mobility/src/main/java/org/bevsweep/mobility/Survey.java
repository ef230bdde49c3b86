package org.bevsweep.mobility;

import java.time.DayOfWeek;

/** The statistics from which trips are drawn. */
record Survey(
        Choice<Integer> weekdayTrips, Choice<Integer> weekendTrips, Choice<Route> routes, Week commuters, Week others) {
    /** When a trip leaves, in steps from the travel day's start, and for where. */
    record Departure(int step, Place destination) {}

    /** The departures of one group of drivers. */
    record Week(Choice<Departure> weekday, Choice<Departure> saturday, Choice<Departure> sunday) {}

    static boolean isWeekend(DayOfWeek day) {
        return day == DayOfWeek.SATURDAY || day == DayOfWeek.SUNDAY;
    }

    Choice<Integer> tripsPerDay(DayOfWeek day) {
        return isWeekend(day) ? weekendTrips : weekdayTrips;
    }

    Choice<Departure> departures(Driver driver, DayOfWeek day) {
        Week week = driver.work().isPresent() ? commuters : others;
        return switch (day) {
            case SATURDAY -> week.saturday();
            case SUNDAY -> week.sunday();
            default -> week.weekday();
        };
    }
}
