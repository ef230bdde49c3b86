package org.bevsweep.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.bevsweep.inputs.InputException;
import org.bevsweep.store.ResultsFolder;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * The command line. A subcommand prints through {@code spec.commandLine().getOut()} and {@code getErr()}, returns its
 * exit code, and throws {@link InputException} at bad input.
 */
@Command(
        name = "bevsweep",
        description = "Sweeps of power-sector LPs with individual electric-car profiles.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        versionProvider = Bevsweep.Version.class,
        subcommands = {
            RunCommand.class,
            PlanCommand.class,
            SolveCommand.class,
            StatusCommand.class,
            RerunCommand.class,
            SubmitCommand.class,
            CancelCommand.class,
            AllocationCommand.class,
            SqlCommand.class,
            ReportCommand.class,
            ProfilesCommand.class,
            WeatherCommand.class,
            CommandLine.HelpCommand.class,
        })
public final class Bevsweep {
    /** Everything asked for is done. */
    static final int DONE = 0;

    /** Some scenario is unsolved, or the work could not be finished. */
    static final int UNSOLVED = 1;

    /** Bad usage or input; nothing was started. */
    static final int BAD_INPUT = 2;

    private static final Set<String> WITHOUT_SPARK = Set.of("plan", "solve", "status");

    private Bevsweep() {}

    public static void main(String[] args) {
        if (args.length > 0 && WITHOUT_SPARK.contains(args[0])) {
            // Only Spark has anything to log, and starting Log4j takes half a second.
            System.setProperty("slf4j.provider", "org.slf4j.helpers.NOP_FallbackServiceProvider");
            System.setProperty("slf4j.internal.verbosity", "ERROR");
        }
        CompletableFuture<?> loading = args.length > 1 && args[0].equals("status") && !args[1].startsWith("-")
                ? CompletableFuture.runAsync(ResultsFolder::preload)
                : CompletableFuture.completedFuture(args);
        CommandLine commands = commandLine();
        loading.join();
        int code = commands.execute(args);
        commands.getOut().flush();
        if (code == DONE && System.out.checkError()) {
            commands.getErr().println("error: standard output was closed or is full, so the output is incomplete.");
            code = UNSOLVED;
        }
        System.exit(code);
    }

    /** The commands, ready to execute. Tests redirect its output. */
    static CommandLine commandLine() {
        return new CommandLine(new Bevsweep())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((e, args) -> badUsage(e))
                .setExecutionExceptionHandler((e, command, parsed) -> failure(e, command));
    }

    private static int badUsage(ParameterException e) {
        CommandLine command = e.getCommandLine();
        command.getErr().println(e.getMessage());
        if (command.getSubcommands().isEmpty()) {
            UnmatchedArgumentException.printSuggestions(e, command.getErr());
            command.getErr().println("See " + command.getCommandSpec().qualifiedName() + " --help.");
        } else if (!UnmatchedArgumentException.printSuggestions(e, command.getErr())) {
            command.usage(command.getErr());
        }
        return BAD_INPUT;
    }

    private static int failure(Exception e, CommandLine command) throws Exception {
        if (e instanceof InputException input) {
            input.problems().forEach(problem -> command.getErr().println("error: " + problem));
            return BAD_INPUT;
        }
        if (e instanceof InvalidPathException) {
            command.getErr().println("error: " + e.getMessage() + ". Give a path that this system allows.");
            return BAD_INPUT;
        }
        if (e instanceof UncheckedIOException || e instanceof IOException) {
            command.getErr().println("error: " + e.getMessage());
            return UNSOLVED;
        }
        throw e;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"bevsweep " + Bevsweep.class.getPackage().getImplementationVersion()};
        }
    }
}
