package org.bevsweep.slurm;

import com.google.common.net.InetAddresses;
import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.apache.spark.SparkContext$;
import org.apache.spark.deploy.DeployMessages;
import org.apache.spark.deploy.master.Master;
import org.apache.spark.rpc.RpcEnv;
import org.bevsweep.sweep.run.Cluster;
import org.bevsweep.sweep.solver.Placement;
import org.jspecify.annotations.Nullable;
import scala.Option;
import scala.Tuple3;
import scala.reflect.ClassTag;

/**
 * A Spark standalone cluster that belongs to one driver. The Master runs in the driver's JVM, and the Workers live for
 * as long as their standard input, which srun relays from us. So however the driver ends, nothing outlives it.
 */
final class SparkCluster implements AutoCloseable {
    private static final Duration POLL = Duration.ofMillis(200);
    private static final Duration WORKERS_LEAVE = Duration.ofSeconds(15);

    private final Site site;
    private final SparkProperties properties;
    private final Path propertiesFile;
    private final RpcEnv master;
    private @Nullable Process srun;
    private volatile boolean closed;

    SparkCluster(Site site, Path secrets, PrintWriter log) {
        this.site = site;
        String host = InetAddresses.toUriString(MasterAddress.of(site));
        properties = SparkProperties.withNewSecret(host, site.webUi());
        propertiesFile = properties.writeForDaemons(secrets);
        SparkConf conf = new SparkConf(false);
        properties.forDaemons().forEach(conf::set);
        Tuple3<RpcEnv, Object, Option<Object>> started = Master.startRpcEnvAndEndpoint(host, 0, 0, conf);
        master = started._1();
        log.println("Spark's Master is at " + master.address().toSparkURL() + ".");
        if (site.webUi() != Site.WebUi.OFF) {
            String webHost = site.webUi() == Site.WebUi.NETWORK ? host : "127.0.0.1";
            log.println("Its web page is http://" + webHost + ":" + started._2() + "/ on the job's first node.");
        }
    }

    void startWorkers(Submission submission, Placement.Mode mode) {
        // The other Workers go on when one ends or its node fails.
        List<String> command = new ArrayList<>(
                List.of("srun", "--ntasks-per-node=1", "--kill-on-bad-exit=0", "--wait=0", "--no-kill", "--mpi=none"));
        command.addAll(List.of("--export=ALL", "--input=all", "--job-name=spark-workers"));
        BatchScript.cpusPerNode(site, mode).ifPresent(cpus -> command.add("--cpus-per-task=" + cpus));
        command.addAll(List.of(
                "/bin/bash",
                submission.directory().resolve(Submission.WORKER_SCRIPT).toString(),
                submission.directory().toString(),
                master.address().host(),
                Integer.toString(master.address().port()),
                propertiesFile.toString()));
        try {
            srun = new ProcessBuilder(command)
                    .redirectOutput(ProcessBuilder.Redirect.INHERIT)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot start srun: " + e.getMessage(), e);
        }
    }

    /** Where the driver is to run, once a Worker is there; empty if none comes in time, or all have given up. */
    Optional<Cluster> awaitWorker(Instant deadline) {
        while (hasWorkerProcesses() && Instant.now().isBefore(deadline)) {
            DeployMessages.MasterStateResponse state = master.setupEndpointRef(master.address(), Master.ENDPOINT_NAME())
                    .askSync(
                            DeployMessages.RequestMasterState$.MODULE$,
                            ClassTag.apply(DeployMessages.MasterStateResponse.class));
            if (state.workers().length > 0) {
                Thread watch = new Thread(this::stopDriverWithoutWorkers, "worker watch");
                watch.setDaemon(true);
                watch.start();
                return Optional.of(new Cluster(
                        Optional.of(master.address().toSparkURL()), properties.forDriver(), Optional.of(deadline)));
            }
            Uninterruptibles.sleepUninterruptibly(POLL);
        }
        return Optional.empty();
    }

    /** Spark would wait for new Workers until the allocation ends. */
    private void stopDriverWithoutWorkers() {
        while (!closed) {
            boolean gone = !hasWorkerProcesses();
            // If Slurm is ending the job, the driver has its signal and stops by itself meanwhile.
            Uninterruptibles.sleepUninterruptibly(Duration.ofSeconds(2));
            Option<SparkContext> driver = SparkContext$.MODULE$.getActive();
            if (gone && driver.isDefined()) {
                driver.get().stop();
            }
        }
    }

    private boolean hasWorkerProcesses() {
        return srun != null && srun.isAlive();
    }

    @Override
    public void close() {
        closed = true;
        if (srun != null) {
            try {
                srun.getOutputStream().close();
            } catch (IOException expected) {
                // It has ended already.
            }
            Instant patience = Instant.now().plus(WORKERS_LEAVE);
            while (hasWorkerProcesses() && Instant.now().isBefore(patience)) {
                Uninterruptibles.sleepUninterruptibly(POLL);
            }
            // At SIGTERM, srun kills its tasks.
            srun.destroy();
        }
        master.shutdown();
    }
}
