package org.bevsweep.barrier;

import java.util.Optional;
import org.bevsweep.lp.AwakeClock;
import org.bevsweep.lp.Solution;
import org.bevsweep.lp.Status;

/** The primal-dual barrier's main loop, for one solve. */
final class InteriorPoint {
    private static final int MOST_ITERATIONS = 500;

    private final NewtonSystem system;
    private final Convergence convergence;
    private final PredictorCorrector method;
    private final Certificate certificate;
    private final IterationLog log;
    private final double[] primal;
    private final double[] dual;

    /** The distance from the optimum of the iterate that is kept in {@link #primal} and {@link #dual}. */
    private double kept = Double.POSITIVE_INFINITY;

    InteriorPoint(StandardForm form, ProblemScales scales, Tactic tactic, NewtonSystem system, IterationLog log) {
        this.system = system;
        this.log = log;
        convergence = new Convergence(system.iterate, form.offset, scales);
        Regularisation regularisation = new Regularisation(system.settings, scales, form.hours, tactic.damping());
        method = new PredictorCorrector(system, convergence, regularisation, tactic.overshoot());
        certificate = new Certificate(form.lp, scales);
        primal = new double[form.lp.columns().size()];
        dual = new double[form.lp.rows().size()];
    }

    /** Iterates until it has an answer, or until {@link AwakeClock} passes the deadline. */
    Solution run(long deadline) {
        for (int iteration = 0; ; iteration++) {
            system.advance();
            log.iteration(iteration, convergence, system, method.solves());
            Optional<Solution> end = end(iteration, deadline);
            if (end.isPresent()) {
                log.phases(system, iteration + 1);
                return end.get();
            }
            if (convergence.headway.callsForAnotherCourse()) {
                log.anotherCourse();
            }
            method.chooseStep();
        }
    }

    private Optional<Solution> end(int iteration, long deadline) {
        if (convergence.acceptable() && convergence.distance() < kept) {
            kept = convergence.distance();
            system.export(primal, dual);
        }
        boolean stuck = convergence.stalled(Math.min(system.settings.primal, system.settings.dual))
                || iteration == MOST_ITERATIONS;
        boolean late = AwakeClock.nanos() - deadline > 0;
        if (Double.isFinite(kept)) {
            return kept <= 1 || stuck || late
                    ? Optional.of(new Solution(Status.OPTIMAL, "", iteration, primal, dual))
                    : Optional.empty();
        }
        if (stuck || convergence.diverges()) {
            system.export(primal, dual);
            Optional<Solution> proof = certificate.find(primal, dual, iteration);
            if (proof.isPresent()) {
                return proof;
            }
        }
        if (stuck) {
            return Optional.of(Solution.failed(Status.IMPRECISE, "the barrier stopped making progress", iteration));
        }
        return late
                ? Optional.of(Solution.failed(Status.TIMED_OUT, "the barrier reached the time limit", iteration))
                : Optional.empty();
    }
}
