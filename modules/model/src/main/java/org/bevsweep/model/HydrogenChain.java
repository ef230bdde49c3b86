package org.bevsweep.model;

import org.bevsweep.lp.Block;
import org.bevsweep.lp.Hourly;

/**
 * {@code η_electrolyser × electrolysis + taken = stored + turbine / η_turbine + demand}, and for the cavern
 * {@code level = previous + η_compressor × stored − taken}.
 */
final class HydrogenChain implements Part {
    private final String country;
    private final Hydrogen.Technology technology;
    private final Hourly demand;
    private final Asset electrolysis;
    private final Asset stored;
    private final Asset level;
    private final Asset turbine;
    private final Block taken;

    HydrogenChain(Context context, Balance balance, Hydrogen chain) {
        country = balance.country();
        technology = chain.technology();
        demand = Hourly.constant(chain.demandTwh() * 1000 / Context.HOURS_PER_YEAR);
        electrolysis = Asset.converter(
                context,
                new Asset.Name(country, Results.ELECTROLYSER, CapacityKind.IN),
                chain.electrolyserGw(),
                technology.electrolyser());
        stored = Asset.converter(
                context,
                new Asset.Name(country, Results.COMPRESSOR, CapacityKind.IN),
                chain.compressorGw(),
                technology.compressor());
        turbine = Asset.converter(
                context,
                new Asset.Name(country, Results.TURBINE, CapacityKind.OUT),
                chain.turbineGw(),
                technology.turbine());
        level = Asset.level(context, country, Results.CAVERN, chain.cavernGwh(), technology.cavern());
        taken = context.lp().hourlyColumns("taken", level.use().owner(), 0, Hourly.UNLIMITED);

        context.lp()
                .equalTo("hydrogen_balance", country, demand)
                .plus(technology.electrolyser().efficiency(), electrolysis.use())
                .plus(1, taken)
                .plus(-1, stored.use())
                .plus(-1 / technology.turbine().efficiency(), turbine.use());
        context.lp()
                .equalTo("cavern_level", country, Hourly.ZERO)
                .plus(1, level.use())
                .plusPrevious(-1, level.use())
                .plus(-technology.compressor().efficiency(), stored.use())
                .plus(1, taken);
        balance.draw(electrolysis.use());
        balance.supply(turbine.use());
    }

    @Override
    public void report(Ledger ledger) {
        electrolysis.report(ledger, Quantity.IN, technology.electrolyser().variableEurPerMwh());
        stored.report(ledger, Quantity.STORED, technology.compressor().variableEurPerMwh());
        level.report(ledger, Quantity.LEVEL, 0);
        turbine.report(ledger, Quantity.OUT, technology.turbine().variableEurPerMwh());
        ledger.series(country, Results.CAVERN, Quantity.TAKEN, ledger.values(taken));
        ledger.series(country, Country.HYDROGEN, Quantity.DEMAND, demand);
    }
}
