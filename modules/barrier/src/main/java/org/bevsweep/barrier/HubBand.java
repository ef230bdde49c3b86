package org.bevsweep.barrier;

import java.util.Arrays;
import java.util.List;
import org.bevsweep.barrier.PhaseTimer.Phase;
import org.bevsweep.barrier.WindowPlan.Chain;

/**
 * Eliminates a fleet's chains over the whole horizon, and then the hub as one front. A battery forgets, so what the
 * chains leave between the hub's hours is a band, and the work is linear in their number. Only the few large storages
 * keep separators.
 *
 * <p>The band leaves out links that are together weaker than δ, which is added to every hour of every chain anyway.
 */
final class HubBand implements NormalEquations {

    private final Window[] windows;
    private final WindowFactor[] factors;
    private final SchurComplement[] parts;
    private final ChainBatch[] batches;
    private final FleetShares shares;
    private final BandFront band;
    private final YearClosure closure;
    private final ThreadTeam team;
    private final Workspace[] workspaces;
    private final double[] sums;
    private final int separator;
    private final double mostWork;

    private final ThreadTeam.SplitWork factorisingWindow = this::factoriseWindow;
    private final ThreadTeam.SplitWork factorisingBatch = this::factoriseBatch;
    private final ThreadTeam.SplitWork addingWindow = this::addWindow;
    private final ThreadTeam.SplitWork forwardingWindow = this::forwardWindow;
    private final ThreadTeam.SplitWork forwardingBatch = this::forwardBatch;
    private final ThreadTeam.SplitWork backwardingBatch = this::backwardBatch;
    private final ThreadTeam.SplitWork backwardingWindow = this::backwardWindow;

    /** What the tasks under way need to know. */
    private WindowPass pass = (window, work) -> {};

    private double delta;

    HubBand(
            WindowPlan whole,
            Layout layout,
            Window[] windows,
            Kernels kernels,
            ThreadTeam team,
            Workspace[] workspaces) {
        this.windows = windows;
        this.team = team;
        this.workspaces = workspaces;
        mostWork = layout.mostBandWork();
        List<Chain> fleet = layout.fleet();
        WindowPlan plan = whole.without(fleet);
        int hours = plan.hour.form.hours;
        separator = plan.separator;
        factors = Arrays.stream(windows)
                .map(window -> new WindowFactor(plan, window, kernels))
                .toArray(WindowFactor[]::new);
        parts = Arrays.stream(windows).map(window -> new SchurComplement(plan)).toArray(SchurComplement[]::new);
        batches = new ChainBatch[(fleet.size() + HubShares.BATCH - 1) / HubShares.BATCH];
        team.run(batches.length, (i, thread) -> {
            List<Chain> chains = fleet.subList(i * HubShares.BATCH, Math.min(fleet.size(), (i + 1) * HubShares.BATCH));
            batches[i] = new ChainBatch(chains, windows, hours, kernels);
        });
        shares = new FleetShares(batches[0], hours, kernels, team, workspaces);
        band = new BandFront(plan, windows, kernels);
        closure = new YearClosure(plan, kernels);
        sums = new double[Kernels.PAD * band.borderAt];
    }

    @Override
    public boolean factorise(WindowPass advance, double delta) {
        pass = advance;
        this.delta = delta;
        team.run(windows.length, factorisingWindow);
        team.run(batches.length, factorisingBatch);
        if (band.measure(batches) > mostWork) {
            return false;
        }
        PhaseTimer timer = workspaces[0].timer;
        timer.start();
        band.clear();
        for (int i = 0; i < windows.length; i++) {
            band.addRest(i, parts[i]);
        }
        timer.lap(Phase.HUBS);
        team.run(windows.length, addingWindow);
        for (ChainBatch batch : batches) {
            shares.subtractFrom(band.front.panel, batch);
            batch.addBorder(band.front, band.rest.matrix, 2 * separator);
        }
        timer.start();
        band.front.factorise(band.rest.matrix, team.caller());
        timer.lap(Phase.HUBS);
        forwardBand();
        return true;
    }

    @Override
    public void forward() {
        team.run(windows.length, forwardingWindow);
        team.run(batches.length, forwardingBatch);
        forwardBand();
    }

    @Override
    public void backward(WindowPass after) {
        pass = after;
        workspaces[0].timer.start();
        band.front.backward(sums);
        workspaces[0].timer.lap(Phase.SUBSTITUTION);
        team.run(batches.length, backwardingBatch);
        team.run(windows.length, backwardingWindow);
    }

    @Override
    public void turn(WindowPass between) {
        backward(between);
        forward();
    }

    @Override
    public YearClosure closure() {
        return closure;
    }

    @Override
    public SchurComplement remainder() {
        return band.rest;
    }

    @Override
    public Front lastFront() {
        return band.front;
    }

    private void forwardBand() {
        workspaces[0].timer.start();
        Arrays.fill(band.front.vector, 0);
        for (int i = 0; i < windows.length; i++) {
            band.addVector(i, factors[i].front);
        }
        for (ChainBatch batch : batches) {
            batch.addForwarded(band.front.vector, band.borderAt);
        }
        band.front.forward();
        workspaces[0].timer.lap(Phase.SUBSTITUTION);
    }

    private void factoriseWindow(int i, ThreadTeam.Member thread) {
        Workspace work = Workspace.begin(workspaces, thread);
        pass.run(windows[i], work);
        factors[i].factorise(work, delta, parts[i]);
        for (ChainBatch batch : batches) {
            batch.take(windows[i].span, work);
        }
        work.timer.lap(Phase.CHAINS);
        factors[i].forward(work);
    }

    private void factoriseBatch(int i, ThreadTeam.Member thread) {
        Workspace work = Workspace.begin(workspaces, thread);
        batches[i].factorise(delta, work);
        work.timer.lap(Phase.CHAINS);
    }

    private void addWindow(int i, ThreadTeam.Member thread) {
        Workspace work = Workspace.begin(workspaces, thread);
        band.addHubs(i, factors[i].front);
        work.timer.lap(Phase.HUBS);
    }

    private void forwardWindow(int i, ThreadTeam.Member thread) {
        factors[i].forward(Workspace.begin(workspaces, thread));
    }

    private void forwardBatch(int i, ThreadTeam.Member thread) {
        Workspace work = Workspace.begin(workspaces, thread);
        batches[i].forward(work.line);
        work.timer.lap(Phase.SUBSTITUTION);
    }

    private void backwardBatch(int i, ThreadTeam.Member thread) {
        Workspace work = Workspace.begin(workspaces, thread);
        batches[i].backward(band.front.vector, band.borderAt, work.line);
        work.timer.lap(Phase.SUBSTITUTION);
    }

    private void backwardWindow(int i, ThreadTeam.Member thread) {
        Workspace work = Workspace.begin(workspaces, thread);
        band.handBack(i, factors[i].front);
        factors[i].backward(work);
        pass.run(windows[i], work);
    }
}
