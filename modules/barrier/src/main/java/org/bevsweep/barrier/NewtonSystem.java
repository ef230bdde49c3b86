package org.bevsweep.barrier;

import java.util.Arrays;
import org.bevsweep.barrier.PhaseTimer.Phase;

/** The iterate and its Newton directions, across all windows. */
final class NewtonSystem {

    final PassSettings settings = new PassSettings();

    /** The sums of the iterate, as {@link #advance} left it. */
    final PassSums iterate = new PassSums();

    /** The sums of the corrector, as {@link #complete} left it. */
    final PassSums direction = new PassSums();

    /** The summed weight of the complementary pairs. */
    final double pairs;

    final WindowTree tree;

    private final WindowPlan plan;
    private final Kernels kernels;
    private final Window[] windows;
    private final CapacityIterate capacities;
    private final HorizonIterate horizon;
    private final Workspace[] workspaces;
    private final ThreadTeam team;
    private final NormalEquations.WindowPass advancing = this::advance;
    private final NormalEquations.WindowPass aiming = this::aim;
    private final NormalEquations.WindowPass completing = this::complete;
    private NormalEquations equations;
    private double capacityError;

    NewtonSystem(WindowPlan plan, Layout layout, ProblemScales scales, Kernels kernels, ThreadTeam team) {
        this.plan = plan;
        this.kernels = kernels;

        this.team = team;
        int count = layout.windows();
        tree = new WindowTree(count, team);
        WindowSpan[] spans = WindowSpan.split(plan.hour.form.hours, count);
        int stride = Arrays.stream(spans).mapToInt(WindowSpan::stride).max().orElseThrow();
        BlockRuns blocks = new BlockRuns(plan.hour.form, BarrierWeights.of(plan, scales));
        StartingPoint start = new StartingPoint(plan.hour, scales);
        windows = new Window[count];
        team.run(count, (i, thread) -> windows[i] = new Window(plan, spans[i], kernels, start, blocks, settings));
        capacities = new CapacityIterate(plan, kernels, start);
        horizon = new HorizonIterate(plan, kernels, start, capacities.columns);
        pairs = capacities.pairs()
                + horizon.pairs()
                + Arrays.stream(windows).mapToDouble(Window::pairs).sum();
        workspaces = new Workspace[team.size()];
        Arrays.setAll(workspaces, i -> new Workspace(plan, stride, kernels));
        equations = layout.fleet().isEmpty()
                ? new SeparatorTree(plan, windows, tree, kernels, workspaces)
                : new HubBand(plan, layout, windows, kernels, team, workspaces);
    }

    /** Takes the step, measures the new iterate, factorises, and begins the predictor. */
    void advance() {
        settings.refining = false;
        capacities.step(settings);
        horizon.step(settings);
        if (!equations.factorise(advancing, settings.rowRegularisation)) {
            equations = new SeparatorTree(plan, windows, tree, kernels, workspaces);
            double primal = settings.primal;
            settings.primal = 0; // The step has been taken.
            equations.factorise(advancing, settings.rowRegularisation);
            settings.primal = primal;
        }
        settings.aimedRegularisation = settings.regularisation;
        capacities.predict(settings, windows, horizon.y);
        horizon.predict(settings, windows);
        sum(iterate);
        addSeams(iterate);
        workspaces[0].timer.start();
        equations.closure().factorise(equations.remainder(), horizon, capacities.stiffness, team.caller());
        workspaces[0].timer.lap(Phase.SEPARATORS);
    }

    /** Finishes the predictor, and begins the corrector. */
    void aim() {
        capacities.aim(settings, solveClosure());
        horizon.notePredictor();
        equations.turn(aiming);
        horizon.aim(settings, windows);
    }

    /** Begins a round of iterative refinement of the corrector. */
    void refine() {
        settings.refining = true;
        equations.forward();
    }

    /** Finishes the linear solve that {@link #aim} or {@link #refine} began. */
    void complete() {
        capacities.complete(solveClosure());
        horizon.complete(settings);
        equations.backward(completing);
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

    /** Whether the cars are eliminated into a {@link HubBand}. */
    boolean usesBand() {
        return equations instanceof HubBand;
    }

    void export(double[] primal, double[] dual) {
        capacities.export(primal);
        horizon.export(dual);
        team.run(windows.length, (i, thread) -> windows[i].export(primal, dual));
    }

    /** The time that all threads together spent in a phase. */
    double seconds(Phase phase) {
        return Arrays.stream(workspaces)
                        .mapToLong(work -> work.timer.nanos(phase))
                        .sum()
                / 1e9;
    }

    private void advance(Window window, Workspace work) {
        window.advance(capacities.columns.x, horizon, work);
    }

    private void aim(Window window, Workspace work) {
        window.aim(horizon, work);
    }

    private void complete(Window window, Workspace work) {
        window.complete(horizon, work);
        if (settings.checking) {
            window.check(capacities.columns.dx, work);
        }
    }

    private double[] solveClosure() {
        return equations.closure().solve(equations.lastFront(), horizon, capacities.rhs, workspaces[0]);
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
}
