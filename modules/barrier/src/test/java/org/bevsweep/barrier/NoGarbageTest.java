package org.bevsweep.barrier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.bevsweep.inputs.config.Configuration;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * An iteration allocates nothing. Loading a class or compiling a method allocates once, and vector kernels allocate
 * until they are compiled, so the same LP is solved again until one whole solve has allocated nothing.
 */
class NoGarbageTest {
    private static final int MOST_SOLVES = 100;
    private static final int MOST_ITERATIONS = 100;

    @Test
    void withThePortableKernels() {
        assertThat(bytesOfEachSolve(Kernels.PORTABLE)).endsWith(0L);
    }

    /**
     * In a JVM with the options of a solver process, since they decide what the compiler makes of the kernels. On a
     * busy machine it may compile them before it has profiled the Vector API's rarer shorthands, so here it always
     * does.
     */
    @Test
    @Tag("slow")
    void withTheVectorKernelsOnceTheyAreCompiled() throws IOException, InterruptedException {
        assumeTrue(VectorDense.runsNatively(), "This JVM or processor would not use the vector kernels");
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(Configuration.overDefaults(List.of()).getStringList("solver.engines.staged.jvm-options"));
        for (String shorthand : List.of("max", "abs", "div")) {
            command.add("-XX:CompileCommand=CompileThresholdScaling,jdk.incubator.vector.DoubleVector::" + shorthand
                    + ",1000.0");
        }
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), NoGarbageTest.class.getName()));

        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

        assertThat(process.waitFor()).as(output).isZero();
        assertThat(output.strip()).endsWith(", 0]");
    }

    /** Prints the bytes of each solve with the vector kernels. The first solve interprets them, and must allocate. */
    public static void main(String[] arguments) {
        System.out.println(bytesOfEachSolve(Kernels.VECTOR));
    }

    private static List<Long> bytesOfEachSolve(Kernels kernels) {
        WindowPlan plan = new WindowPlan(new HourPlan(new StandardForm(new Island(256, 9).lp.build())));
        List<Long> solves = new ArrayList<>();
        while (solves.size() < MOST_SOLVES && !solves.contains(0L)) {
            solves.add(bytesOfAllIterations(plan, Layout.tree(8), kernels));
        }
        return solves;
    }

    private static long bytesOfAllIterations(WindowPlan plan, Layout layout, Kernels kernels) {
        StandardForm form = plan.hour.form;
        ProblemScales scales = ProblemScales.of(form);
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        try (ThreadTeam team = new ThreadTeam(1)) {
            NewtonSystem system = new NewtonSystem(plan, layout, scales, kernels, team);
            Convergence convergence = new Convergence(system.iterate, form.offset, scales);
            PredictorCorrector method = new PredictorCorrector(
                    system,
                    convergence,
                    new Regularisation(system.settings, scales, form.hours, 1),
                    Tactic.BOLD.overshoot());
            long before = threads.getCurrentThreadAllocatedBytes();
            system.advance();
            for (int iteration = 0; iteration < MOST_ITERATIONS && convergence.distance() > 1; iteration++) {
                method.chooseStep();
                system.advance();
            }
            long bytes = threads.getCurrentThreadAllocatedBytes() - before;
            assertThat(convergence.distance()).as("the solve converges").isLessThanOrEqualTo(1);
            return bytes;
        }
    }
}
