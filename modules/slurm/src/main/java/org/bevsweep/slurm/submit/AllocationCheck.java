package org.bevsweep.slurm.submit;

import com.google.common.primitives.Longs;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.bevsweep.inputs.Problems;
import org.bevsweep.slurm.client.Slurm;
import org.bevsweep.sweep.config.AttemptLimits;
import org.bevsweep.sweep.config.SolverSettings;
import org.bevsweep.sweep.host.Machine;

/** Checks that attempts fit an allocation, and the allocation its partition. Otherwise jobs would wait, or fail, for ever. */
public final class AllocationCheck {
    private final Site site;
    private final SolverSettings settings;
    private final Optional<Duration> longestJob;
    private final Optional<Long> nodeMb;

    /** @param nodeKinds the longest job and the megabytes of each kind of node that the job may get, as sinfo has them */
    AllocationCheck(Site site, SolverSettings settings, List<List<String>> nodeKinds) {
        this.site = site;
        this.settings = settings;
        longestJob = nodeKinds.stream()
                .map(kind -> Slurm.duration(kind.get(0)).orElse(Duration.ofSeconds(Long.MAX_VALUE)))
                .max(Comparator.naturalOrder());
        nodeMb = site.memoryPerNodeMb()
                .or(() -> nodeKinds.stream()
                        .flatMap(kind -> Optional.ofNullable(Longs.tryParse(kind.get(1))).stream())
                        .max(Comparator.naturalOrder()));
    }

    /** Asks sinfo about the partitions that the job would go to, and does without if it cannot say. */
    public static AllocationCheck of(Site site, SolverSettings settings) {
        List<String> command = new ArrayList<>(List.of("sinfo", "--noheader", "--all", "--exact", "--format=%l|%m|%P"));
        Optional<String> partition = partition(site);
        partition.ifPresent(name -> command.add("--partition=" + name));
        List<List<String>> kinds = Slurm.rows(Slurm.CURRENT.call(command, Slurm.TIME_LIMIT), 3).stream()
                // A star marks the default partition.
                .filter(kind -> partition.isPresent() || kind.get(2).endsWith("*"))
                .toList();
        return new AllocationCheck(site, settings, kinds);
    }

    /** The limits of a waiting job's partition, as lines for a site file. Empty if it has none, or Slurm cannot say. */
    static String limitsFor(Slurm slurm, String jobId) {
        Map<String, String> partition = partitionOf(slurm, slurm.show("job", jobId));
        List<String> lines = Stream.of(
                        Slurm.duration(partition.getOrDefault("MaxTime", ""))
                                .map(time -> "slurm.walltime = " + text(time)),
                        number(partition, "MaxNodes")
                                .or(() -> number(partition, "TotalNodes"))
                                .map(nodes -> "slurm.nodes = " + nodes),
                        number(partition, "MaxCPUsPerNode").map(cpus -> "slurm.cpus-per-node = " + cpus),
                        number(partition, "MaxMemPerNode").map(mb -> "slurm.memory-per-node = " + mb + "M"),
                        number(partition, "MaxMemPerCPU").map(mb -> "slurm.options += \"--mem-per-cpu=" + mb + "M\""))
                .flatMap(Optional::stream)
                .toList();
        return lines.isEmpty()
                ? ""
                : " The partition " + partition.get("PartitionName") + " allows at most:\n  "
                        + String.join("\n  ", lines);
    }

    /** Whether a job asks for a number of nodes that its partition would not give even if all were up. */
    static boolean hasWrongNodeCount(Slurm slurm, String jobId) {
        Map<String, String> job = slurm.show("job", jobId);
        Map<String, String> partition = partitionOf(slurm, job);
        return number(job, "NumNodes")
                .filter(nodes -> nodes < number(partition, "MinNodes").orElse(nodes)
                        || nodes > number(partition, "MaxNodes").orElse(nodes)
                        || nodes > number(partition, "TotalNodes").orElse(nodes))
                .isPresent();
    }

    private static Map<String, String> partitionOf(Slurm slurm, Map<String, String> job) {
        return job.containsKey("Partition") ? slurm.show("partition", job.get("Partition")) : Map.of();
    }

    /** A positive number, or the start of a range such as 3-4. */
    private static Optional<Long> number(Map<String, String> fields, String key) {
        return Optional.ofNullable(Longs.tryParse(fields.getOrDefault(key, "").replaceFirst("-.*", "")))
                .filter(value -> value > 0);
    }

    private static Optional<String> partition(Site site) {
        return site.partition().or(() -> Slurm.CURRENT.variable("SBATCH_PARTITION"));
    }

    /** Throws if a limit cannot be met. Returns warnings where only an estimate exceeds what a node has. */
    public List<String> check(List<AttemptLimits> attempts) {
        Problems problems = new Problems();
        checkTime(attempts, problems);

        List<String> warnings = new ArrayList<>();
        solvesMb().ifPresent(megabytes -> checkMemory(attempts, megabytes, problems, warnings));
        problems.throwIfAny();
        return warnings;
    }

    /** What the largest node has for solves, if that is known. */
    public Optional<Long> solvesMb() {
        return nodeMb.map(
                megabytes -> settings.placement().memoryMb(new Machine("", "", List.of(), 1, megabytes, null)));
    }

    private void checkTime(List<AttemptLimits> attempts, Problems problems) {
        Duration room = site.longestAttempt(settings.grace());
        attempts.stream()
                .map(AttemptLimits::time)
                .max(Comparator.naturalOrder())
                .filter(limit -> limit.compareTo(room) > 0)
                .ifPresent(limit -> problems.add(
                        "solver.time-limit",
                        "a limit of " + text(limit) + " fits no allocation of " + text(site.walltime()) + ", of which "
                                + text(site.walltime().minus(room))
                                + " go to slurm.start-up, slurm.wind-down and solver.grace",
                        room.toSeconds() > 0
                                ? "Give --time-limit " + text(room) + " or less, or a longer --walltime."
                                : "Give a longer --walltime."));
        // A quality of service may lift the partition's limit.
        longestJob
                .filter(longest -> site.walltime().compareTo(longest) > 0 && !site.hasOption("qos"))
                .ifPresent(longest -> problems.add(
                        "slurm.walltime",
                        text(site.walltime()) + " is more than "
                                + partition(site)
                                        .map(name -> "the partition " + name)
                                        .orElse("the default partition") + " allows",
                        "Give --walltime " + text(longest) + " or less; the sweep continues in further allocations."));
    }

    private void checkMemory(List<AttemptLimits> attempts, long solvesMb, Problems problems, List<String> warnings) {
        String has = "the " + solvesMb + " MiB that a node has for solves";
        if (settings.memoryMb().filter(limit -> limit > solvesMb).isPresent()) {
            problems.add(
                    "solver.memory",
                    "a limit of " + settings.memoryMb().get() + " MiB is more than " + has,
                    "Give a lower --memory, a higher slurm.memory-per-node, or another --partition.");
        }
        long large = attempts.stream()
                .filter(attempt -> (double) attempt.memoryMb() / settings.memoryHeadroom() > (double) solvesMb)
                .count();
        if (large > 0) {
            warnings.add(large + " scenarios are estimated to need more than " + has + ".");
        }
    }

    /** Writes a duration as a flag takes it, in the largest unit that is exact. */
    private static String text(Duration duration) {
        long seconds = duration.toSeconds();
        if (seconds > 0 && seconds % 60 == 0) {
            return seconds % 3600 == 0 ? duration.toHours() + "h" : duration.toMinutes() + "m";
        }
        return seconds + "s";
    }
}
