package org.bevsweep.barrier;

import java.io.PrintStream;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.bevsweep.lp.AwakeClock;
import org.bevsweep.lp.LinearProgram;
import org.bevsweep.lp.Solution;
import org.bevsweep.lp.SolveOptions;
import org.bevsweep.lp.Solver;
import org.bevsweep.lp.Status;

/**
 * A primal-dual barrier without crossover for LPs over hours, whose cost is nearly linear in the number of cars.
 * docs/solver.md explains the method. It uses vector instructions if the JVM runs with
 * {@code --add-modules jdk.incubator.vector}. Its results do not depend on the number of threads.
 */
public final class StagedBarrier implements Solver {
    /** Raise it with any change that can alter an iterate. */
    private static final String VERSION = "9";

    /** The factor on the regularisation in each set of options. The first set tries {@link Tactic#BOLD} before it. */
    private static final List<Double> DAMPING = List.of(1.0, 10.0, 0.1);

    /** Threads beyond the number of windows can only help with large fronts. */
    private static final int THREADS_PER_WINDOW = 8;

    /** What the dense fronts take: billions of operations in each iteration, and memory. */
    public record Effort(double gflop, double frontsMb) {}

    private final Kernels kernels;
    private final Function<WindowPlan, Layout> layouts;
    private final PrintStream out;

    /** A solver that logs to standard output. */
    public StagedBarrier() {
        this(System.out);
    }

    public StagedBarrier(PrintStream log) {
        this(Kernels.best(), Layout::of, log);
    }

    StagedBarrier(Kernels kernels, Function<WindowPlan, Layout> layouts, PrintStream out) {
        this.kernels = kernels;
        this.layouts = layouts;
        this.out = out;
    }

    @Override
    public String version() {
        return VERSION;
    }

    @Override
    public int optionSets() {
        return DAMPING.size();
    }

    @Override
    public String describe(int optionsNumber) {
        return "damping=" + DAMPING.get(optionsNumber) + ", " + kernels.description();
    }

    @Override
    public Optional<String> refusal(LinearProgram lp) {
        try {
            WindowPlan unused = new WindowPlan(new HourPlan(new StandardForm(lp)));
            return Optional.empty();
        } catch (UnsupportedStructureException e) {
            return Optional.ofNullable(e.getMessage());
        }
    }

    /**
     * The effort for an LP of this one's shape over so many hours. Empty if it refuses the LP.
     *
     * @param remembersLong whether some of its cars do not feed back, or pass plugs by
     */
    public static Optional<Effort> effort(LinearProgram shape, int hours, boolean remembersLong) {
        try {
            return Optional.of(
                    Layout.effort(new WindowPlan(new HourPlan(new StandardForm(shape))), hours, remembersLong));
        } catch (UnsupportedStructureException e) {
            return Optional.empty();
        }
    }

    @Override
    public Solution solve(LinearProgram lp, SolveOptions options) {
        try {
            return tryTactics(lp, options);
        } catch (UnsupportedStructureException e) {
            return Solution.failed(Status.UNSUPPORTED, e.getMessage() + "; use --engine highs", 0);
        }
    }

    private Solution tryTactics(LinearProgram lp, SolveOptions options) {
        // The conversion saturates. The sum may wrap round, which comparing by difference allows for.
        long deadline = AwakeClock.nanos() + TimeUnit.NANOSECONDS.convert(options.timeLimit());
        WindowPlan plan = new WindowPlan(new HourPlan(new StandardForm(lp)));
        Tactic plain = Tactic.plain(DAMPING.get(options.optionsNumber()));
        if (options.optionsNumber() > 0) {
            return iterate(plan, plain, options.threads(), deadline);
        }
        Solution bold = iterate(plan, Tactic.BOLD, options.threads(), deadline);
        if (bold.status() != Status.IMPRECISE) {
            return bold;
        }
        out.println("The bold steps have stalled. Starting again with plain ones.");
        Solution second = iterate(plan, plain, options.threads(), deadline);
        return new Solution(
                second.status(),
                second.message(),
                bold.iterations() + second.iterations(),
                second.primal(),
                second.dual());
    }

    private Solution iterate(WindowPlan plan, Tactic tactic, int threads, long deadline) {
        IterationLog log = new IterationLog(out);
        ProblemScales scales = ProblemScales.of(plan.hour.form);
        Layout layout = layouts.apply(plan);
        int windows = layout.windows();
        try (ThreadTeam team = new ThreadTeam(Math.min(threads, THREADS_PER_WINDOW * windows))) {
            log.structure(plan, windows, kernels, team.size());
            NewtonSystem system = new NewtonSystem(plan, layout, scales, kernels, team);
            return new InteriorPoint(plan.hour.form, scales, tactic, system, log).run(deadline);
        }
    }
}
