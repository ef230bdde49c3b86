package org.bevsweep.sweep.node;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import org.bevsweep.lp.AwakeClock;
import org.bevsweep.schema.Attempt;
import org.bevsweep.schema.Commit;
import org.bevsweep.schema.Scenario;
import org.bevsweep.schema.Variant;
import org.bevsweep.store.PlanIndex;
import org.bevsweep.store.ResultsFolder;
import org.bevsweep.store.file.AtomicFile;
import org.bevsweep.store.journal.Host;
import org.bevsweep.store.journal.Marker;
import org.bevsweep.store.journal.Outcome;
import org.bevsweep.store.tables.HourlyFile;
import org.bevsweep.sweep.config.AttemptLimits;
import org.bevsweep.sweep.config.Engine;
import org.bevsweep.sweep.config.Placement;
import org.bevsweep.sweep.config.SolverSettings;
import org.bevsweep.sweep.host.Machine;
import org.bevsweep.sweep.solver.FrozenScenario;
import org.bevsweep.sweep.solver.SolverMain;
import org.bevsweep.sweep.solver.SolverReport;
import org.bevsweep.sweep.solver.SolverRequest;
import org.jspecify.annotations.Nullable;

/** Makes attempts at the scenarios of a frozen plan, on this machine. Closing it ends its idle solver processes. */
public record AttemptRunner(
        ResultsFolder folder,
        PlanIndex plan,
        SolverSettings settings,
        String retryRound,
        Machine machine,
        Installation installation,
        IdleJvms idle)
        implements AutoCloseable {
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("yyyyMMdd'T'HHmmssSSS", Locale.ROOT).withZone(ZoneOffset.UTC);

    public AttemptRunner(
            ResultsFolder folder, PlanIndex plan, SolverSettings settings, String round, Installation jars) {
        this(folder, plan, settings, round, Machine.current(), jars, new IdleJvms());
    }

    /** A name that no other process takes, and that sorts by time. */
    public static String uniqueName(Instant time) {
        return TIME.format(time) + "-" + UUID.randomUUID().toString().substring(0, 8);
    }

    /** Marks an attempt that no driver has granted as begun, with this machine as the only node. */
    public Marker begin(Scenario scenario, AttemptLimits limits, Node.Lease lease) {
        Instant now = Instant.now();
        long ceilingMb = Math.max(lease.memoryMb(), settings.placement().memoryMb(machine));
        return begin(scenario, new AttemptTicket(uniqueName(now), now, ceilingMb, limits, lease));
    }

    /** Marks an attempt as begun. */
    public Marker begin(Scenario scenario, AttemptTicket ticket) {
        String id = ticket.attemptId();
        Variant variant = plan.variant(scenario);
        Placement.Mode mode = settings.placement().mode();
        Attempt.Builder attempt = Attempt.newBuilder()
                .setAttemptId(id)
                .setScenarioId(scenario.getScenarioId())
                .setSetting(scenario.getSetting())
                .setStrategy(scenario.getStrategy())
                .setFleet(scenario.getFleet())
                .setProfiles(scenario.getProfiles())
                .setSample(scenario.getSample())
                .setSampling(scenario.getSampling())
                .setVariant(scenario.getVariant())
                .setHours(variant.getHours())
                .setOutcome(Outcome.INTERRUPTED.label())
                .setMessage("it began and never ended: its run was killed or its node was lost")
                .setStartedAt(ticket.issuedAt())
                .setMemoryCeilingMb(ticket.memoryCeilingMb())
                .setEngine(ticket.limits().engine().label())
                .setOptionsNumber(ticket.limits().optionsNumber())
                .setTimeLimitSeconds(ticket.limits().seconds())
                .setMemoryLimitMb(ticket.lease().memoryMb())
                .setHasPrices(false)
                .setHasHourly(false)
                .setHost(Host.name())
                .setNode(machine.node())
                .setCpuModel(machine.cpuModel())
                .setThreads(ticket.lease().threads())
                .setPlacement(mode.label())
                .setSharedNode(mode == Placement.Mode.THROUGHPUT)
                .setProductVersion(installation.version())
                .setWeatherFingerprint(variant.getWeatherFingerprint())
                .setPoolFingerprint(variant.getPoolFingerprint())
                .setSeriesId(retryRound)
                .setLog("logs/" + id + ".log");
        machine.slurmJob().ifPresent(attempt::setSlurmJobId);
        scenario.getLpId().ifPresent(attempt::setLpId);
        return folder.begin(attempt.build());
    }

    /** Solves in a solver process, and commits whatever comes of it. */
    public Commit finish(Scenario scenario, Marker marker, Node.Lease lease, BooleanSupplier stop) {
        return finish(scenario, marker, lease, null, stop);
    }

    /** The same, and an optimum is also written as a PyPSA folder, if one is named. */
    public Commit finish(
            Scenario scenario, Marker marker, Node.Lease lease, @Nullable Path network, BooleanSupplier stop) {
        return commit(scenario, marker, () -> solve(scenario, marker, lease, network, stop));
    }

    private Commit solve(
            Scenario scenario, Marker marker, Node.Lease lease, @Nullable Path network, BooleanSupplier stop)
            throws IOException {
        if (machine.slurmJob().isPresent()) {
            AwakeClock.watch();
        }
        Engine engine = Engine.labelled(marker.attempt().getEngine());
        // HiGHS keeps native threads and memory, and under timing every solve must start cold.
        boolean mayStay = engine == Engine.STAGED && settings.placement().mode() == Placement.Mode.THROUGHPUT;
        Optional<Path> library = engine == Engine.HIGHS ? settings.highsLibrary() : Optional.empty();
        SolverJvm.Launch launch =
                new SolverJvm.Launch(lease.cpus(), settings.profile(engine).jvmOptions(), lease.memoryMb(), library);
        Optional<SolverJvm> reused = mayStay ? idle.take(launch) : Optional.empty();
        SolverRequest request = new SolverRequest(
                FrozenScenario.of(folder, plan, scenario),
                marker.attempt(),
                Instant.now(),
                ProcessHandle.current().pid(),
                mayStay,
                reused.isPresent(),
                reused.flatMap(jvm -> jvm.handle().info().totalCpuDuration()).orElse(Duration.ZERO),
                marker.report().toString(),
                scenario.getKeepsHourly() ? marker.stagedHourly().toString() : null,
                network == null ? null : network.toString(),
                library.map(Path::toString).orElse(null));
        SolverProcess watcher = new SolverProcess(marker, settings.grace());
        SolverJvm jvm = reused.isPresent()
                ? reused.get()
                : SolverJvm.start(launch, SolverCommand.of(installation, launch, SolverMain.class));
        return watcher.run(jvm, request, folder.root().resolve(marker.attempt().getLog()), idle, stop);
    }

    /** The work between an attempt's marker and its commit. */
    interface Solving {
        Commit run() throws IOException;
    }

    Commit commit(Scenario scenario, Marker marker, Solving solving) {
        try {
            AtomicFile.write(
                    folder.root().resolve(marker.attempt().getLog()),
                    ScenarioName.of(scenario) + ", on " + machine.node() + "\n");
            long start = AwakeClock.nanos();
            Commit commit = solving.run();
            Attempt attempt = commit.getAttempt();
            attempt.setTotalSeconds(SolverReport.seconds(AwakeClock.since(start)));
            if (attempt.getHasHourly()) {
                long converting = AwakeClock.nanos();
                HourlyFile.convert(
                        marker.stagedHourly(),
                        attempt,
                        folder.journal().hourly().inJournal(attempt));
                attempt.setWriteSeconds(
                        attempt.getWriteSeconds().orElseThrow() + SolverReport.seconds(AwakeClock.since(converting)));
            }
            // The commit point: until this returns, the attempt counts as interrupted, whatever its process wrote.
            folder.journal().commit(commit);
            marker.remove();
            return commit;
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot run a solver process: " + e.getMessage(), e);
        } finally {
            marker.abandon();
        }
    }

    @Override
    public void close() {
        idle.close();
    }
}
