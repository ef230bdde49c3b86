package org.bevsweep.model.network;

import java.util.Set;

/** What the results call the parts of a system that users do not name themselves. */
public final class TechnologyNames {
    public static final String LOAD = "load";
    public static final String BEV = "bev";
    public static final String GRID = "interconnector";
    public static final String HYDROGEN = "hydrogen";
    public static final String ELECTROLYSER = "electrolyser";
    public static final String COMPRESSOR = "h2_compressor";
    public static final String CAVERN = "h2_cavern";
    public static final String TURBINE = "h2_turbine";

    /** No generator or storage may have one of these. */
    public static final Set<String> RESERVED =
            Set.of(LOAD, BEV, GRID, HYDROGEN, ELECTROLYSER, COMPRESSOR, CAVERN, TURBINE);

    private TechnologyNames() {}
}
