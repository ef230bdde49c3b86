package org.bevsweep.inputs.config;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigRenderOptions;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import com.typesafe.config.ConfigValueType;
import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bevsweep.inputs.Problems;
import org.bevsweep.inputs.Range;
import org.bevsweep.inputs.Wording;
import org.jspecify.annotations.Nullable;

/** One place in a configuration. A conversion that fails reports the file, line and key, and returns a stand-in. */
public final class Value {
    private static final String KEY = "value";

    /** How the library describes an object that it has merged from several, or made up around a value. */
    private static final Pattern MADE_UP = Pattern.compile("^merge of |^at(Path|Key)\\(");

    private static final Pattern ROW = Pattern.compile(": row \\d+, \".*");

    private final String path;
    private final @Nullable ConfigValue value;
    /** The value, or if it is missing, the nearest object above it. Messages name its place. */
    private final ConfigValue nearest;

    private final Problems problems;
    private boolean rejected;

    Value(String path, @Nullable ConfigValue value, ConfigValue parent, Problems problems) {
        this.path = path;
        this.value = value;
        this.nearest = value == null ? parent : value;
        this.problems = problems;
    }

    /** The origin to give the values in a row of a table, so that messages name the row and paths start at the table. */
    public static String originOfRow(Path table, long line, String name) {
        return table + ": row " + line + ", " + Wording.quoted(name);
    }

    /** The number, or NaN after a fault, which fails every later comparison and so causes no second report. */
    public double number(Range range) {
        if (isDoubtful(given -> SeparatorDoubt.ofNumber(given, path, range))) {
            return Double.NaN;
        }
        return convert(range.description(), config -> config.getDouble(KEY), range.allows()::test)
                .orElse(Double.NaN);
    }

    public long wholeNumber(long min, long max) {
        if (isDoubtful(SeparatorDoubt::ofWhole)) {
            return min;
        }
        String expected = "a whole number from " + min + " to " + max;
        return convert(expected, config -> config.getNumber(KEY), number -> isWhole(number, min, max))
                .map(Number::longValue)
                .orElse(min);
    }

    public int integer(int min, int max) {
        return (int) wholeNumber(min, max);
    }

    public String text() {
        return convert("text", config -> config.getString(KEY), text -> true).orElse("");
    }

    /** A path. A relative one starts from the folder of the file that gives it, or else from the working directory. */
    public Path path() {
        Path given = convert("a path", config -> Path.of(config.getString(KEY)), any -> true)
                .orElse(Path.of(""));
        File file = new File(
                ROW.matcher(nearest.origin().withLineNumber(-1).description()).replaceFirst(""));
        return file.isFile() ? file.toPath().resolveSibling(given) : given;
    }

    /** What a reader makes of the file at this path. Its faults are reported with the others. */
    public <T> Optional<T> file(Function<Path, T> reader) {
        Path file = path();
        return rejected ? Optional.empty() : problems.attempt(() -> reader.apply(file));
    }

    public boolean flag() {
        return convert("true or false", config -> inLowerCase(config).getBoolean(KEY), flag -> true)
                .orElse(false);
    }

    /** A positive duration. It needs a unit, since HOCON would take a bare number as milliseconds. */
    public Duration duration() {
        return convert(
                        "a duration with its unit, such as 90s, 30m or 12h",
                        config -> config.getDuration(KEY),
                        duration -> hasUnit()
                                && !isDoubtful(SeparatorDoubt::ofAmountWithUnit)
                                && duration.compareTo(Duration.ZERO) > 0)
                .orElse(Duration.ofSeconds(1));
    }

    /** A positive size in bytes. It needs a unit. */
    public long bytes() {
        return convert(
                        "a size with its unit, such as 512M or 8G",
                        config -> config.getBytes(KEY),
                        bytes -> hasUnit() && !isDoubtful(SeparatorDoubt::ofAmountWithUnit) && bytes > 0)
                .orElse(1L);
    }

    /** Text that must be one of the {@code known} names, in any letter case; empty after a fault. */
    public Optional<String> oneOf(Collection<String> known) {
        String name = text();
        Optional<String> match = known.contains(name)
                ? Optional.of(name)
                : known.stream().filter(name.strip()::equalsIgnoreCase).findFirst();
        if (match.isPresent()) {
            return match;
        }
        reject("\"" + name + "\" is not one of " + String.join(", ", known), Problems.suggestion(name, known));
        return Optional.empty();
    }

    /** The constant whose name, in lower case, is given. */
    public <E extends Enum<E>> E choice(Class<E> type) {
        E[] constants = type.getEnumConstants();
        List<String> names = Arrays.stream(constants)
                .map(constant -> constant.name().toLowerCase(Locale.ROOT))
                .toList();
        return constants[oneOf(names).map(names::indexOf).orElse(0)];
    }

    /** The elements of a list. A single value counts as a list of one. */
    public <T> List<T> list(Function<Value, T> reader) {
        if (!(value instanceof ConfigList list)) {
            return List.of(reader.apply(this));
        }
        return IntStream.range(0, list.size())
                .mapToObj(i -> reader.apply(new Value(path + "[" + i + "]", list.get(i), nearest, problems)))
                .toList();
    }

    public <T> T section(Function<Section, T> reader) {
        if (!(value instanceof ConfigObject object)) {
            reject(isAbsent() ? "missing" : "not an object", "Give its keys in braces.");
            Value silent = new Value(path, null, nearest, new Problems());
            return reader.apply(new Section(silent, ConfigFactory.empty().root()));
        }
        Section section = new Section(this, object);
        T result = reader.apply(section);
        section.rejectUnknownKeys();
        return result;
    }

    /** An object whose keys are names of the user's choice. */
    public <T> SortedMap<String, T> entries(BiFunction<String, Value, T> reader) {
        return section(section -> section.entries(reader));
    }

    public boolean isSection() {
        return value instanceof ConfigObject;
    }

    public boolean isList() {
        return value instanceof ConfigList;
    }

    /** Whether it comes from the defaults, and not from the user. */
    public boolean isDefault() {
        return isAmongDefaults(origin(nearest));
    }

    private static boolean isAmongDefaults(String place) {
        return place.replace('\\', '/').contains("conf/defaults/");
    }

    /** The value as HOCON holds it, unless it is missing. */
    public Optional<ConfigValue> raw() {
        return Optional.ofNullable(value);
    }

    /** The file, line and key, for a message. */
    public String place() {
        return origin(nearest) + (path.isEmpty() ? "" : ": " + path);
    }

    /** Reports a fault here. Only the first counts, since later ones follow from its stand-in. */
    public void reject(String fault, String remedy) {
        if (!rejected) {
            problems.add(place(), fault, remedy);
        }
        rejected = true;
    }

    boolean isAbsent() {
        return value == null || value.valueType() == ConfigValueType.NULL;
    }

    Value child(String key, @Nullable ConfigValue child) {
        return new Value(path.isEmpty() ? key : path + "." + key, child, nearest, problems);
    }

    private <T> Optional<T> convert(String expected, Function<Config, T> getter, Predicate<T> valid) {
        if (value == null || isAbsent()) {
            reject("missing", "Give " + expected + ".");
            return Optional.empty();
        }
        Optional<T> converted;
        try {
            converted = Optional.of(getter.apply(value.atKey(KEY))).filter(valid);
        } catch (ConfigException | IllegalArgumentException e) {
            converted = Optional.empty();
        }
        if (converted.isEmpty()) {
            reject(value.render(ConfigRenderOptions.concise()) + " is not allowed", "Give " + expected + ".");
        }
        return converted;
    }

    /** Reports the doubt, if there is one. */
    private boolean isDoubtful(Function<ConfigValue, Optional<SeparatorDoubt>> doubting) {
        Optional<SeparatorDoubt> doubt = raw().flatMap(doubting);
        doubt.ifPresent(found -> reject(found.fault(), found.remedy()));
        return doubt.isPresent();
    }

    private static Config inLowerCase(Config config) {
        return ConfigValueFactory.fromAnyRef(config.getString(KEY).toLowerCase(Locale.ROOT))
                .atKey(KEY);
    }

    private boolean hasUnit() {
        return value != null && value.unwrapped().toString().matches(".*[A-Za-z]\\s*");
    }

    private static boolean isWhole(Number number, long min, long max) {
        double value = number.doubleValue();
        return value == Math.rint(value) && value >= (double) min && value <= (double) max;
    }

    /** The file and line, or the flag. For an object from several places, it is that of a key which the user gave. */
    private static String origin(ConfigValue value) {
        List<String> places = places(value).toList();
        return places.stream()
                .filter(place -> !isAmongDefaults(place))
                .findFirst()
                .orElse(places.isEmpty() ? "configuration" : places.get(0));
    }

    private static Stream<String> places(ConfigValue value) {
        String own = value.origin().description();
        return value instanceof ConfigObject object && MADE_UP.matcher(own).find()
                ? new TreeMap<>(object).values().stream().flatMap(Value::places)
                : Stream.of(own);
    }
}
