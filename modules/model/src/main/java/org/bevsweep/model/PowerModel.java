package org.bevsweep.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bevsweep.inputs.Weather;
import org.bevsweep.lp.LinearProgram;
import org.bevsweep.lp.LpBuilder;
import org.bevsweep.lp.Solution;
import org.jspecify.annotations.Nullable;

/** One scenario as a least-cost LP of investment and hourly dispatch. All constraint families are assembled here. */
public final class PowerModel {
    private final Context context;
    private final List<Part> parts = new ArrayList<>();
    private @Nullable LinearProgram lp;

    private PowerModel(Context context) {
        this.context = context;
    }

    /** The model over the first {@code hours}. The weather must pass {@link PowerSystem#check}. */
    public static PowerModel of(PowerSystem system, Weather weather, Fleet fleet, int hours) {
        Context context = new Context(new LpBuilder(hours), system.economics(), weather, hours);
        PowerModel model = new PowerModel(context);
        List<Part> parts = model.parts;
        Map<String, Balance> balances = new HashMap<>();
        for (Country country : system.countries()) {
            Balance balance = new Balance(context, country.name());
            balances.put(country.name(), balance);
            parts.add(balance);
            country.generators().forEach(plant -> parts.add(new Generation(context, balance, plant)));
            country.storages().forEach(storage -> parts.add(new StorageLevel(context, balance, storage)));
            country.hydrogen().ifPresent(chain -> parts.add(new HydrogenChain(context, balance, chain)));
            if (fleet.strategy() != Strategy.NONE && country.name().equals(system.carCountry())) {
                parts.add(new Cars(context, balance, fleet, system.carDischargeEurPerMwh()));
            }
        }
        parts.add(new Trade(context, balances, system.interconnectors()));
        return model;
    }

    /** The LP's dimensions, without building it. */
    public LpBuilder.Size size() {
        return context.lp().size();
    }

    /** The LP, built on the first call. */
    public LinearProgram lp() {
        if (lp == null) {
            lp = context.lp().build();
        }
        return lp;
    }

    /** The yearly results of a verified solution. */
    public Results results(Solution solution) {
        return ledger(solution).results(lp().objective(solution.primal()));
    }

    /** The hourly results of a verified solution; ask for prices only if its duals passed too. */
    public List<Results.HourlySeries> hourly(Solution solution, boolean withPrices) {
        return ledger(solution).hourly(withPrices);
    }

    private Ledger ledger(Solution solution) {
        Ledger ledger = new Ledger(context, solution);
        parts.forEach(part -> part.report(ledger));
        return ledger;
    }
}
