"""Opens each folder in PyPSA, and prints its total three times: as written, from its results, and solved again."""

import sys

import pypsa

for folder in sys.argv[1:]:
    n = pypsa.Network(folder)
    written = n.objective + n.objective_constant
    assert n.buses_t.marginal_price.abs().max().max() > 0, "no prices"
    assert n.statistics.energy_balance(groupby="bus").groupby("bus").sum().abs().max() < 1e-6 * n.loads_t.p.sum().sum(), "no balance"
    summed = n.statistics.opex().sum()
    for name, size in (("generators", "p"), ("links", "p"), ("storage_units", "p"), ("stores", "e"), ("lines", "s")):
        chosen = getattr(n, name).query(f"{size}_nom_extendable")
        summed += (chosen.capital_cost * chosen[f"{size}_nom_opt"]).sum()
    n.optimize(io_api="direct", include_objective_constant=False, output_flag=False)
    print("totals", written, summed, n.objective, flush=True)
