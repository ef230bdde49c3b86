package org.bevsweep.model.system;

import static org.bevsweep.model.network.TechnologyNames.CAVERN;
import static org.bevsweep.model.network.TechnologyNames.COMPRESSOR;
import static org.bevsweep.model.network.TechnologyNames.ELECTROLYSER;
import static org.bevsweep.model.network.TechnologyNames.TURBINE;

import java.util.List;
import org.bevsweep.inputs.Hours;
import org.bevsweep.inputs.Range;
import org.bevsweep.lp.Hourly;
import org.bevsweep.model.network.Bounds;
import org.bevsweep.model.network.Bus;
import org.bevsweep.model.network.Component;
import org.bevsweep.model.network.Cost;
import org.bevsweep.model.network.Label;
import org.bevsweep.model.network.Link;
import org.bevsweep.model.network.Load;
import org.bevsweep.model.network.Rating;
import org.bevsweep.model.network.Require;
import org.bevsweep.model.network.Role;
import org.bevsweep.model.network.Store;
import org.bevsweep.model.network.TechnologyNames;

/** A country's hydrogen chain, and its yearly demand for hydrogen. */
public record Hydrogen(
        Technology technology,
        Bounds electrolyserGw,
        Bounds compressorGw,
        Bounds cavernGwh,
        Bounds turbineGw,
        double demandTwh)
        implements Equipment {
    public Hydrogen {
        Require.number("demandTwh", demandTwh, Range.NON_NEGATIVE);
    }

    @Override
    public String name() {
        return TechnologyNames.HYDROGEN;
    }

    /** The electrolyser feeds a hydrogen bus, which serves the demand and the turbine. The compressor leads from it to the cavern. */
    @Override
    public List<Component> components(CountryGrid grid) {
        Bus hydrogen = new Bus(grid.country(), "hydrogen", "");
        Bus cavern = new Bus(grid.country(), "cavern", "");
        Converter electrolyser = technology.electrolyser;
        Converter compressor = technology.compressor;
        Converter turbine = technology.turbine;
        Cost turbineTieBreak = Cost.tieBreak(electrolyser.variableEurPerMwh() + turbine.variableEurPerMwh());
        // Hydrogen from an electrolyser that must earn its cost is too dear to waste in the compressor's loss.
        boolean isDear = electrolyserGw.min() == 0
                && !grid.capacity(electrolyserGw, electrolyser.cost()).isFree();
        List<Cost> cavernTieBreak = isDear && compressor.efficiency() < 1
                ? List.of()
                : List.of(Cost.tieBreak(compressor.variableEurPerMwh()));
        return List.of(
                grid.link(label(ELECTROLYSER), grid.power(), hydrogen, electrolyser, electrolyserGw),
                grid.link(label(COMPRESSOR), hydrogen, cavern, compressor, compressorGw),
                new Store(label(CAVERN), cavern, grid.capacity(cavernGwh, technology.cavern)),
                grid.link(label(TURBINE), hydrogen, grid.power(), turbine, turbineGw, turbineTieBreak),
                new Link(label(CAVERN), cavern, hydrogen, Hourly.constant(1), Rating.UNLIMITED, cavernTieBreak),
                new Load(label(name()), hydrogen, Hourly.constant(demandTwh * 1000 / Hours.PER_YEAR)));
    }

    private static Label label(String technology) {
        return new Label(technology, Role.HYDROGEN);
    }

    /** What the chains of all countries share. */
    public record Technology(Converter electrolyser, Converter compressor, CapacityCost cavern, Converter turbine) {}
}
