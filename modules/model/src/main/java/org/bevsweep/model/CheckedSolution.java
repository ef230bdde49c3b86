package org.bevsweep.model;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.bevsweep.lp.Solution;
import org.bevsweep.lp.Status;
import org.bevsweep.lp.Verification;
import org.bevsweep.model.pypsa.PypsaExport;
import org.bevsweep.model.pypsa.PypsaSystem;

/** An engine's claim of an optimum, after every check. Results can be read only if it passed them. */
public final class CheckedSolution {
    private final Verification verification;
    private final Optional<ResultReader> reader;
    private final Optional<String> failure;
    private final Optional<PypsaSystem> imported;

    CheckedSolution(
            Solution solution,
            Verification verification,
            Supplier<ResultReader> reading,
            Optional<PypsaSystem> imported) {
        this.imported = imported;
        this.verification = verification;
        Optional<String> fault = solution.status() == Status.OPTIMAL
                ? verification.failure()
                : Optional.of("the engine ended with " + solution.status() + " (" + solution.message() + ")");
        reader = fault.isEmpty() ? Optional.of(reading.get()) : Optional.empty();
        failure = fault.or(() -> reader.flatMap(read -> mismatch(read.results())));
    }

    public Verification verification() {
        return verification;
    }

    /** Why nothing of it may be published, if so. */
    public Optional<String> failure() {
        return failure;
    }

    /** The yearly results. Prices, and all that rests on them, are there only if the duals passed too. */
    public Results results() {
        return passed().results();
    }

    /** The hourly series. Prices are among them only if the duals passed too. */
    public List<Results.HourlySeries> hourly() {
        return passed().hourly();
    }

    /** Writes the network with its capacities, dispatch and prices into an empty folder, for PyPSA to open. */
    public void writeNetwork(Path folder) throws IOException {
        new PypsaExport(passed().solved(), imported).write(folder);
    }

    private ResultReader passed() {
        checkArgument(failure.isEmpty(), "This solution is no verified optimum: %s", failure.orElse(""));
        return reader.orElseThrow();
    }

    /** The costs come from the components and the objective from the LP, so they differ if the LP is not the network's. */
    private static Optional<String> mismatch(Results results) {
        double costs = Total.COSTS.stream().mapToDouble(results::total).sum();
        double objective = results.objectiveMeur();
        return Math.abs(costs - objective) <= 1e-9 * Math.max(1, Math.abs(objective))
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT, "the costs sum to %.6f, and the objective is %.6f", costs, objective));
    }
}
