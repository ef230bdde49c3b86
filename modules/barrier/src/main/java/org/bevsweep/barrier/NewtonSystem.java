package org.bevsweep.barrier;

import java.util.Arrays;
import org.bevsweep.barrier.Stopwatch.Phase;

/**
 * The iterate and its Newton directions, across all windows. Each linear solve is one way up the {@link Tree} and one
 * way down, and the passes over the columns ride along, while a window's arrays are in cache.
 */
final class NewtonSystem {
    final Move move = new Move();

    /** Of the iterate, as {@link #advance} left it. */
    final Totals iterate = new Totals();

    /** Of the direction that was last completed. */
    final Totals direction = new Totals();

    private final Window[] windows;
    private final Separator[] separators;
    private final Closure closure;
    private final Border border;
    private final Tree tree;
    private final Remainder[] remainders;
    private final Workspace[] workspaces;
    private final double delta;
    private final Tree.Visit advancing = this::advanceAt;
    private final Tree.Visit forwarding = this::forwardAt;
    private final Tree.Visit completing = this::completeAt;
    private double borderError;

    NewtonSystem(WindowPlan plan, int count, Scales scales, Kernels kernels, Team team) {
        move.regularisation = scales.primalRegularisation();
        delta = scales.dualRegularisation();
        tree = new Tree(count, team);
        Span[] spans = Span.split(plan.hour.form.hours, count);
        int stride = Arrays.stream(spans).mapToInt(Span::stride).max().orElseThrow();
        double[] zeros = new double[plan.hour.form.columns.length * stride];
        double[] weights = Weights.of(plan, scales);
        windows = new Window[count];
        team.run(count, (i, worker) -> windows[i] = new Window(plan, spans[i], kernels, scales, weights, zeros));
        separators = new Separator[count];
        for (int node = count - 1; node > 0; node--) {
            separators[node] = new Separator(plan, front(2 * node), front(2 * node + 1), kernels);
        }
        closure = new Closure(plan, front(1), kernels.dense());
        border = new Border(plan, kernels, scales);
        remainders = new Remainder[tree.remainders()];
        Arrays.setAll(remainders, i -> new Remainder(plan));
        workspaces = new Workspace[team.size()];
        Arrays.setAll(workspaces, i -> new Workspace(plan, stride));
    }

    /** The summed weight of the complementary pairs. */
    double pairs() {
        return border.pairs()
                + Arrays.stream(windows).mapToDouble(Window::pairs).sum();
    }

    /** Steps along {@code move.from}, measures the new iterate, factorises, and begins the predictor. */
    void advance() {
        move.to = Columns.AFFINE;
        move.refining = false;
        border.step(move);
        tree.up(advancing);
        border.predict(move, windows);
        sum(iterate);
        addSeams(iterate);
        workspaces[0].stopwatch.start();
        closure.factorise(remainder(1), border.stiffness);
        workspaces[0].stopwatch.lap(Phase.SEPARATORS);
    }

    /** Begins the corrector {@code move.to}. */
    void aim() {
        move.refining = false;
        border.aim(move);
        tree.up(forwarding);
    }

    /** Begins a round of iterative refinement of the direction that was last completed. */
    void refine() {
        move.refining = true;
        tree.up(forwarding);
    }

    /** Finishes what was begun. */
    void complete() {
        border.complete(move, closure.solve(border.rhs));
        tree.down(completing);
        sum(direction);
        if (move.checking) {
            borderError = border.error(move, windows);
            addSeams(direction);
        }
    }

    /** By how much the direction misses the border's dual rows. */
    double borderError() {
        return borderError;
    }

    void export(double[] primal, double[] dual) {
        border.export(primal);
        for (Window window : windows) {
            window.export(primal, dual);
        }
    }

    /** The time that all threads together spent in a phase. */
    double seconds(Phase phase) {
        return Arrays.stream(workspaces)
                        .mapToLong(work -> work.stopwatch.nanos(phase))
                        .sum()
                / 1e9;
    }

    private void advanceAt(int node, int worker) {
        Workspace work = workspaces[worker];
        work.stopwatch.start();
        if (node >= windows.length) {
            Window window = windows[node - windows.length];
            window.advance(move, border.columns.x, work);
            window.factor.factorise(work, delta, remainder(node));
            window.forward(move, work);
        } else {
            separators[node].factorise(remainder(2 * node), remainder(2 * node + 1));
            work.stopwatch.lap(Phase.SEPARATORS);
            forwardAt(node, worker);
        }
    }

    private void forwardAt(int node, int worker) {
        Workspace work = workspaces[worker];
        work.stopwatch.start();
        if (node >= windows.length) {
            Window window = windows[node - windows.length];
            if (!move.refining) {
                window.aim(move, work);
            }
            window.forward(move, work);
        } else {
            separators[node].forward();
            work.stopwatch.lap(Phase.SUBSTITUTION);
        }
    }

    private void completeAt(int node, int worker) {
        Workspace work = workspaces[worker];
        work.stopwatch.start();
        if (node >= windows.length) {
            Window window = windows[node - windows.length];
            window.complete(move, work);
            if (move.checking) {
                window.check(move, border.columns.directions[move.to].dx, work);
            }
        } else {
            separators[node].backward();
            work.stopwatch.lap(Phase.SUBSTITUTION);
        }
    }

    private void sum(Totals totals) {
        totals.clear();
        totals.add(border.totals);
        for (Window window : windows) {
            totals.add(window.totals);
        }
    }

    private void addSeams(Totals totals) {
        for (int i = 0; i < windows.length; i++) {
            double seam = windows[i].largestAtSeam(windows[(i + 1) % windows.length]);
            totals.rowResidual = Math.max(totals.rowResidual, seam);
        }
    }

    private Front front(int node) {
        return node >= windows.length ? windows[node - windows.length].factor.front : separators[node].front;
    }

    private Remainder remainder(int node) {
        return remainders[tree.remainder(node)];
    }
}
