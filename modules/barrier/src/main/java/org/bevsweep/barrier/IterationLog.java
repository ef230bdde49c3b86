package org.bevsweep.barrier;

import java.io.PrintStream;
import java.util.Locale;
import org.bevsweep.barrier.PhaseTimer.Phase;

/** The solver's log: the structure found, a line for each iteration, and where the time went. */
final class IterationLog {
    /** In a new process, so many iterations mostly wait for the compiler. */
    private static final int COMPILING = 3;

    private final PrintStream out;
    private final long start = System.nanoTime();
    private boolean alone;
    private boolean usedBand;
    private long compiled;

    IterationLog(PrintStream out) {
        this.out = out;
    }

    void structure(WindowPlan plan, int windows, Kernels kernels, int threads) {
        alone = threads == 1;
        out.printf(Locale.ROOT, "Staged barrier with %s on %d thread(s)%n", kernels.description(), threads);
        out.printf(
                Locale.ROOT,
                "%d hours in %d windows; each hour has %d columns, %d limits, %d chains and %d hubs; "
                        + "the border has %d columns and %d rows%n",
                plan.hour.form.hours,
                windows,
                plan.hour.form.columns.length,
                plan.limits.length,
                plan.chains.length,
                plan.hubRows.length,
                plan.hour.form.capacities.length,
                plan.hour.form.horizonRows.length);
        out.println(
                "iter  primal objective    dual objective      gap     rows    duals  steps taken  solves  seconds");
    }

    void iteration(int iteration, Convergence convergence, NewtonSystem system, int solves) {
        if (system.usesBand() != usedBand) {
            usedBand = system.usesBand();
            out.println(
                    usedBand
                            ? "The cars are eliminated into a band."
                            : "The cars remember too long for a band, and get separators.");
        }
        if (iteration == COMPILING) {
            compiled = System.nanoTime();
            system.tree.forgetTimes();
        }
        out.printf(
                Locale.ROOT,
                "%4d %17.9e %17.9e %8.1e %8.1e %8.1e  %5.3f %5.3f %7d %8.2f%n",
                iteration,
                convergence.primalObjective(),
                convergence.dualObjective(),
                convergence.gap(),
                system.iterate.rowResidual,
                system.iterate.dualResidual,
                system.settings.primal,
                system.settings.dual,
                solves,
                (System.nanoTime() - start) / 1e9);
    }

    void anotherCourse() {
        out.println("The gap stands still. Going on with shorter steps and less regularisation.");
    }

    void phases(NewtonSystem system, int factorisations) {
        out.println("Milliseconds an iteration, all threads together:");
        for (Phase phase : Phase.values()) {
            out.printf(Locale.ROOT, "%9.1f %s%n", 1000 * system.seconds(phase) / factorisations, phase.description);
        }
        if (alone && !system.usesBand() && factorisations > COMPILING + 1) {
            threadGains(system.tree);
        }
    }

    private void threadGains(WindowTree tree) {
        double total = (System.nanoTime() - compiled) / 1e9;
        double outside = total - tree.secondsOn(1);
        out.printf(
                Locale.ROOT,
                "The iterations after the first %d took %.2f s. Their serial parts allow a speed-up of",
                COMPILING,
                total);
        for (int threads = 2; threads <= 32; threads *= 4) {
            out.printf(
                    Locale.ROOT,
                    " %.1f on %d threads%s",
                    total / (outside + tree.secondsOn(threads)),
                    threads,
                    threads < 32 ? "," : ".\n");
        }
    }
}
