package org.bevsweep.cli.option;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bevsweep.inputs.Wording;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** A command as it is recorded with its output: the same text in whatever order the flags came, and from any directory. */
final class CommandText {
    /** These say where to write, and not what. Each of several years has a folder of its own. */
    private static final Set<String> LEFT_OUT = Set.of("--out", "--export", "--write-network", "--replace", "--years");

    private static final Set<String> PATH_LABELS = Set.of("DIR", "FILE", "CONF");

    private CommandText() {}

    static String of(CommandSpec command) {
        ParseResult parsed = command.commandLine().getParseResult();
        Stream<String> flags = parsed.matchedOptionsSet().stream()
                .filter(option -> !LEFT_OUT.contains(option.longestName()))
                .sorted(Comparator.comparing(OptionSpec::longestName))
                .flatMap(option -> option.arity().max() == 0
                        ? Stream.of(option.longestName())
                        : values(option).map(value -> option.longestName() + " " + value));
        Stream<String> others = parsed.matchedPositionalsSet().stream().flatMap(CommandText::values);
        return Stream.of(Stream.of(command.qualifiedName()), others, flags)
                .flatMap(words -> words)
                .collect(Collectors.joining(" "));
    }

    private static Stream<String> values(ArgSpec argument) {
        return argument.originalStringValues().stream()
                .map(value -> PATH_LABELS.contains(argument.paramLabel())
                        ? Path.of(value).toAbsolutePath().normalize().toString()
                        : value)
                .map(Wording::forShell);
    }
}
