package org.bevsweep.barrier;

import java.util.Arrays;
import org.bevsweep.barrier.PhaseTimer.Phase;

/**
 * The iterate and its Newton directions, across all windows. Each linear solve is one way up the {@link WindowTree} and one
 * way down, and the passes over the columns are made on the same visit, while a window's arrays are in cache.
 */
final class NewtonSystem {
    final PassSettings settings = new PassSettings();

    /** The sums of the iterate, as {@link #advance} left it. */
    final PassSums iterate = new PassSums();

    /** The sums of the direction that was last completed. */
    final PassSums direction = new PassSums();

    /** The summed weight of the complementary pairs.  */
    final double pairs;

    final WindowTree tree;

    private final Window[] windows;
    private final Separator[] separators;
    private final YearClosure closure;
    private final CapacityIterate capacities;
    private final HorizonIterate horizon;
    private final SchurComplement[] remainders;
    private final Workspace[] workspaces;
    private final ThreadTeam.Member caller;
    private final ThreadTeam.SplitWork advancing = this::advanceAt;
    private final ThreadTeam.SplitWork forwarding = this::forwardAt;
    private final ThreadTeam.SplitWork completing = this::completeAt;
    private double capacityError;

    NewtonSystem(WindowPlan plan, int count, ProblemScales scales, Kernels kernels, ThreadTeam team) {
        settings.regularisation = scales.primalRegularisation();
        settings.rowRegularisation = scales.dualRegularisation();
        caller = team.caller();
        tree = new WindowTree(count, team);
        WindowSpan[] spans = WindowSpan.split(plan.hour.form.hours, count);
        int stride = Arrays.stream(spans).mapToInt(WindowSpan::stride).max().orElseThrow();
        double[] zeros = new double[plan.hour.form.columns.length * stride];
        double[] weights = BarrierWeights.of(plan, scales);
        StartingPoint start = new StartingPoint(plan.hour, scales);
        windows = new Window[count];
        team.run(count, (i, thread) -> windows[i] = new Window(plan, spans[i], kernels, start, weights, zeros));
        separators = new Separator[count];
        for (int node = count - 1; node > 0; node--) {
            separators[node] = new Separator(plan, front(2 * node), front(2 * node + 1), kernels);
        }
        closure = new YearClosure(plan, front(1), kernels);
        capacities = new CapacityIterate(plan, kernels, start);
        horizon = new HorizonIterate(plan, kernels, start, capacities.columns);
        pairs = capacities.pairs()
                + horizon.pairs()
                + Arrays.stream(windows).mapToDouble(Window::pairs).sum();
        remainders = new SchurComplement[tree.remainders()];
        Arrays.setAll(remainders, i -> new SchurComplement(plan));
        workspaces = new Workspace[team.size()];
        Arrays.setAll(workspaces, i -> new Workspace(plan, stride, kernels));
    }

    /** Takes the step, measures the new iterate, factorises, and begins the predictor. */
    void advance() {
        settings.correcting = false;
        settings.refining = false;
        capacities.step(settings);
        horizon.step(settings);
        tree.up(advancing);
        capacities.predict(settings, windows, horizon.y);
        horizon.predict(settings, windows);
        sum(iterate);
        addSeams(iterate);
        workspaces[0].timer.start();
        closure.factorise(remainder(1), horizon, capacities.stiffness, caller);
        workspaces[0].timer.lap(Phase.SEPARATORS);
    }

    /** Begins the corrector, once the predictor is complete. */
    void aim() {
        settings.refining = false;
        settings.correcting = true;
        capacities.aim(settings);
        tree.up(forwarding);
        horizon.aim(settings, windows);
    }

    /** Begins a round of iterative refinement of the direction that was last completed. */
    void refine() {
        settings.refining = true;
        tree.up(forwarding);
    }

    /** Finishes the linear solve that {@link #advance}, {@link #aim} or {@link #refine} began. */
    void complete() {
        capacities.complete(settings, closure.solve(horizon, capacities.rhs, workspaces[0]));
        horizon.complete(settings);
        tree.down(completing);
        if (settings.checking) {
            horizon.check(windows);
        }
        sum(direction);
        if (settings.checking) {
            capacityError = capacities.error(windows, horizon.dy);
            addSeams(direction);
        }
    }

    /** By how much the direction misses the capacities' dual rows. */
    double capacityError() {
        return capacityError;
    }

    void export(double[] primal, double[] dual) {
        capacities.export(primal);
        horizon.export(dual);
        for (Window window : windows) {
            window.export(primal, dual);
        }
    }

    /** The time that all threads together spent in a phase. */
    double seconds(Phase phase) {
        return Arrays.stream(workspaces)
                        .mapToLong(work -> work.timer.nanos(phase))
                        .sum()
                / 1e9;
    }

    private void advanceAt(int node, ThreadTeam.Member thread) {
        Workspace work = workspaces[thread.number];
        work.timer.start();
        if (node >= windows.length) {
            Window window = windows[node - windows.length];
            window.advance(settings, capacities.columns.x, horizon.y, work);
            window.factor.factorise(work, settings.rowRegularisation, remainder(node), thread);
            window.forward(settings, work);
        } else {
            separators[node].factorise(remainder(2 * node), remainder(2 * node + 1), thread);
            work.timer.lap(Phase.SEPARATORS);
            forwardAt(node, thread);
        }
    }

    private void forwardAt(int node, ThreadTeam.Member thread) {
        Workspace work = workspaces[thread.number];
        work.timer.start();
        if (node >= windows.length) {
            Window window = windows[node - windows.length];
            if (!settings.refining) {
                window.aim(settings, horizon.y, work);
            }
            window.forward(settings, work);
        } else {
            separators[node].forward();
            work.timer.lap(Phase.SUBSTITUTION);
        }
    }

    private void completeAt(int node, ThreadTeam.Member thread) {
        Workspace work = workspaces[thread.number];
        work.timer.start();
        if (node >= windows.length) {
            Window window = windows[node - windows.length];
            window.complete(settings, horizon.solution, work);
            if (settings.checking) {
                window.check(capacities.columns.dx, work);
            }
        } else {
            separators[node].backward(work);
            work.timer.lap(Phase.SUBSTITUTION);
        }
    }

    private void sum(PassSums sums) {
        sums.clear();
        sums.add(capacities.sums);
        sums.add(horizon.sums);
        for (Window window : windows) {
            sums.add(window.sums);
        }
    }

    private void addSeams(PassSums sums) {
        for (int i = 0; i < windows.length; i++) {
            double seam = windows[i].largestAtSeam(windows[(i + 1) % windows.length]);
            sums.rowResidual = Math.max(sums.rowResidual, seam);
        }
    }

    private DenseFront front(int node) {
        return node >= windows.length ? windows[node - windows.length].factor.front : separators[node].front;
    }

    private SchurComplement remainder(int node) {
        return remainders[tree.remainder(node)];
    }
}
