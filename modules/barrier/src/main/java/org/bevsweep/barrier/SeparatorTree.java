package org.bevsweep.barrier;

import java.util.Arrays;
import org.bevsweep.barrier.PhaseTimer.Phase;

/**
 * Eliminates each window's hubs, and then the separators, up the {@link WindowTree}. The work grows with the square of
 * the number of chains.
 */
final class SeparatorTree implements NormalEquations {

    private final WindowTree tree;
    private final Window[] windows;
    private final WindowFactor[] factors;
    private final Separator[] separators;
    private final YearClosure closure;
    private final SchurComplement[] remainders;
    private final Workspace[] workspaces;

    private final ThreadTeam.SplitWork factorising = this::factoriseAt;
    private final ThreadTeam.SplitWork forwarding = this::forwardAt;
    private final ThreadTeam.SplitWork backwarding = this::backwardAt;

    /** What the visits under way need to know. */
    private WindowPass pass = (window, work) -> {};

    private double delta;
    private boolean turning;

    SeparatorTree(WindowPlan plan, Window[] windows, WindowTree tree, Kernels kernels, Workspace[] workspaces) {
        this.windows = windows;
        this.tree = tree;
        this.workspaces = workspaces;
        factors = new WindowFactor[windows.length];
        separators = new Separator[windows.length];
        tree.up((node, thread) -> {
            if (node >= windows.length) {
                factors[tree.window(node)] = new WindowFactor(plan, windows[tree.window(node)], kernels);
            } else {
                separators[node] = new Separator(plan, front(2 * node), front(2 * node + 1), kernels);
            }
        });
        closure = new YearClosure(plan, kernels);
        remainders = new SchurComplement[tree.remainders()];
        Arrays.setAll(remainders, i -> new SchurComplement(plan));
    }

    @Override
    public boolean factorise(WindowPass advance, double delta) {
        pass = advance;
        this.delta = delta;
        tree.up(factorising);
        return true;
    }

    @Override
    public void forward() {
        tree.up(forwarding);
    }

    @Override
    public void backward(WindowPass after) {
        pass = after;
        tree.down(backwarding);
    }

    @Override
    public void turn(WindowPass between) {
        turning = true;
        backward(between);
        forward();
        turning = false;
    }

    @Override
    public YearClosure closure() {
        return closure;
    }

    @Override
    public SchurComplement remainder() {
        return remainder(1);
    }

    @Override
    public Front lastFront() {
        return front(1);
    }

    private void factoriseAt(int node, ThreadTeam.Member thread) {
        Workspace work = Workspace.begin(workspaces, thread);
        if (node >= windows.length) {
            WindowFactor factor = factors[tree.window(node)];
            pass.run(windows[tree.window(node)], work);
            factor.factorise(work, delta, remainder(node));
            factor.front.factorise(remainder(node).matrix, thread);
            work.timer.lap(Phase.HUBS);
        } else {
            separators[node].factorise(remainder(2 * node), remainder(2 * node + 1), thread);
            work.timer.lap(Phase.SEPARATORS);
        }
        forwardAt(node, thread);
    }

    private void forwardAt(int node, ThreadTeam.Member thread) {
        Workspace work = Workspace.begin(workspaces, thread);
        if (node < windows.length) {
            separators[node].forward();
        } else if (!turning) {
            forward(factors[tree.window(node)], work);
        }
        work.timer.lap(Phase.SUBSTITUTION);
    }

    private void backwardAt(int node, ThreadTeam.Member thread) {
        Workspace work = Workspace.begin(workspaces, thread);
        if (node < windows.length) {
            separators[node].backward(work);
        } else {
            WindowFactor factor = factors[tree.window(node)];
            factor.front.backward(work.sums);
            factor.backward(work);
            pass.run(windows[tree.window(node)], work);
            if (turning) {
                forward(factor, work);
            }
        }
        work.timer.lap(Phase.SUBSTITUTION);
    }

    private static void forward(WindowFactor factor, Workspace work) {
        factor.forward(work);
        factor.front.forward();
    }

    private Front front(int node) {
        return node >= windows.length ? factors[tree.window(node)].front : separators[node].front;
    }

    private SchurComplement remainder(int node) {
        return remainders[tree.remainder(node)];
    }
}
