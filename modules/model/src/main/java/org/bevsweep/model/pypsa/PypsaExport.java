package org.bevsweep.model.pypsa;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bevsweep.inputs.Series;
import org.bevsweep.inputs.network.CsvFolderWriter;
import org.bevsweep.inputs.network.KnownAttributes;
import org.bevsweep.inputs.network.PypsaComponent;
import org.bevsweep.inputs.network.PypsaNetwork;
import org.bevsweep.inputs.network.Snapshots;
import org.bevsweep.model.constraints.SolvedNetwork;
import org.bevsweep.model.network.Component;
import org.bevsweep.model.network.Dispatchable;
import org.bevsweep.model.network.Horizon;
import org.bevsweep.model.network.Rating;

/** A solved network as a PyPSA folder: the user's own components with their results, and all that the model added. */
public final class PypsaExport {
    private final SolvedNetwork solved;
    private final PypsaNetwork given;
    private final PypsaResults results;

    public PypsaExport(SolvedNetwork solved, Optional<PypsaSystem> imported) {
        this.solved = solved;
        Horizon horizon = solved.horizon();
        Series weights = Series.tabulate(horizon.hours(), horizon.costHours()::at);
        given = imported.map(system -> system.contents().first(horizon.hours()))
                .orElseGet(() -> new PypsaNetwork(
                        "",
                        "",
                        "",
                        new Snapshots(List.of(), weights, Series.tabulate(horizon.hours(), hour -> 1), weights),
                        List.of()));
        results = new PypsaResults(solved);
    }

    public void write(Path folder) throws IOException {
        ListMultimap<String, Component> parts = Multimaps.index(
                solved.network().components().stream()
                        .filter(each -> each.label().isImported())
                        .iterator(),
                each -> each.label().member());
        List<PypsaComponent> components = new ArrayList<>();
        double constant = 0;
        for (PypsaComponent component : given.components()) {
            List<Component> own = parts.get(PypsaLabels.member(component));
            components.add(own.isEmpty() ? component : results.addedTo(component, own));
            if (!own.isEmpty()
                    && component.isExtendable()
                    && own.get(0) instanceof Dispatchable part
                    && part.rating() instanceof Rating.Sized sized) {
                constant += (sized.annuity() + sized.fixedCost())
                        * 1000
                        * PypsaResults.unit(component)
                        * component.number(KnownAttributes.nominal(component.list()));
            }
        }
        AddedComponents added = new AddedComponents(
                solved, results, components, given.snapshots().stores().at(0));
        CsvFolderWriter.write(
                new PypsaNetwork("", "", "", given.snapshots(), added.all()),
                ImmutableMap.of("_objective", solved.objectiveMeur() * 1e6 - constant, "_objective_constant", constant),
                folder);
    }
}
