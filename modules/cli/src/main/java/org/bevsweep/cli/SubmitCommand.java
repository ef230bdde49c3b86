package org.bevsweep.cli;

import com.typesafe.config.Config;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.bevsweep.inputs.Problems;
import org.bevsweep.store.PlanIndex;
import org.bevsweep.store.ResultsFolder;
import org.bevsweep.sweep.plan.Study;
import org.bevsweep.sweep.solver.Allowance;
import org.bevsweep.sweep.solver.SolverSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "submit", description = "Have Slurm solve what is not yet solved of a sweep.")
final class SubmitCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "CONF", description = "The sweep.")
    private Path file;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The results folder, which all nodes see. Default: results.")
    private Path out = Path.of("results");

    @Mixin
    private SlurmOptions slurm;

    @Mixin
    private SweepOptions options;

    @Override
    public Integer call() {
        Problems problems = new Problems();
        Submitting submitting = new Submitting(spec.commandLine(), out, slurm.isDryRun());
        List<Config> layers = new ArrayList<>();
        slurm.site(true, problems).ifPresent(layers::add);
        layers.addAll(options.layers(file, problems));
        layers.addAll(slurm.flags());
        layers.add(submitting.prepare(layers, problems));
        ResultsFolder.check(out, problems);
        Study study = Study.read(layers, problems);

        SolverSettings settings = study.settings();
        PlanIndex plan = study.plan();
        List<Allowance> attempts = plan.scenarios().stream()
                .map(scenario -> settings.first(
                        settings.engine(), scenario, plan.variant(scenario).getHours()))
                .toList();
        return submitting.submit(
                study.config(), settings, attempts, () -> new Sweeping(spec.commandLine()).place(study, out));
    }
}
