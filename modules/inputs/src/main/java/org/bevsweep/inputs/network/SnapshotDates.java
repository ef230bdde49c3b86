package org.bevsweep.inputs.network;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.ResolverStyle;
import java.time.temporal.TemporalQueries;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The dates of snapshots, as pandas or a spreadsheet writes them. */
final class SnapshotDates {
    /** The month comes first before the day does, as pandas has it. */
    private static final List<DateTimeFormatter> FORMATS = Stream.of(
                    "uuuu-M-d",
                    "uuuu/M/d",
                    "M/d/uuuu",
                    "d/M/uuuu",
                    "d.M.uuuu",
                    "d-M-uuuu",
                    "M/d/uu",
                    "d/M/uu",
                    "d.M.uu")
            .map(day -> DateTimeFormatter.ofPattern(
                            day + "[[ ]['T']H:mm[:ss][.SSSSSSSSS][.SSSSSS][.SSS][XXX]]", Locale.ROOT)
                    .withResolverStyle(ResolverStyle.STRICT))
            .toList();

    private SnapshotDates() {}

    /** None unless all are dates. Of two readings, it takes that with the more even steps. All get the first one's offset from UTC. */
    static List<LocalDateTime> parse(List<String> texts) {
        return FORMATS.stream()
                .map(format -> parse(texts, format))
                .filter(stamps -> !stamps.isEmpty())
                .min(Comparator.comparingLong(SnapshotDates::kindsOfStep))
                .orElse(List.of());
    }

    private static List<LocalDateTime> parse(List<String> texts, DateTimeFormatter format) {
        try {
            List<OffsetDateTime> stamps = texts.stream()
                    .map(format::parse)
                    .map(parsed -> OffsetDateTime.of(
                            LocalDate.from(parsed),
                            Objects.requireNonNullElse(parsed.query(TemporalQueries.localTime()), LocalTime.MIDNIGHT),
                            Objects.requireNonNullElse(parsed.query(TemporalQueries.offset()), ZoneOffset.UTC)))
                    .toList();
            return stamps.stream()
                    .map(stamp -> stamp.withOffsetSameInstant(stamps.get(0).getOffset())
                            .toLocalDateTime())
                    .toList();
        } catch (DateTimeException e) {
            return List.of();
        }
    }

    private static long kindsOfStep(List<LocalDateTime> stamps) {
        return IntStream.range(1, stamps.size())
                .mapToObj(i -> Duration.between(stamps.get(i - 1), stamps.get(i)))
                .distinct()
                .count();
    }
}
