"""Writes small random networks in both forms, and prints the total that PyPSA finds for each.

Usage: random_networks.py FOLDER FIRST_SEED COUNT. Each line is a seed and a total, or a seed and "infeasible".
"""

import logging
import sys
import warnings

import numpy as np
import pandas as pd
import pypsa

warnings.simplefilter("ignore")
logging.disable(logging.CRITICAL)


class RandomNetwork:
    def __init__(self, seed):
        self.random = np.random.default_rng(seed)
        self.steps = int(self.random.integers(1, 9))
        # A village, a city or a country.
        self.mw = self.pick(0.01, 1, 100)
        self.lists = {}
        self.ramps = self.pick(0, 0, 0, 1)
        self.n = pypsa.Network()
        self.n.set_snapshots(pd.date_range("2030-03-01", periods=self.steps, freq=self.pick("1h", "3h")))
        for weight in ("objective", "stores", "generators"):
            self.n.snapshot_weightings[weight] = self.varying(0.5, 4)
        self.grid = [f"bus {i}" for i in range(self.random.integers(1, 5))]
        self.others = [f"heat {i}" for i in range(self.random.integers(0, 3))]
        self.add_buses()
        self.add_generators()
        self.add_branches()
        self.add_links()
        self.add_storage()
        self.add_constraints()

    def pick(self, *choices):
        return choices[self.random.integers(len(choices))]

    def pair(self, names):
        return self.random.choice(names, 2, replace=False).tolist()

    def number(self, low, high):
        return float(self.random.uniform(low, high))

    def varying(self, low, high):
        return self.random.uniform(low, high, self.steps) if self.random.random() < 0.4 else self.number(low, high)

    def sometimes_set(self, low, high):
        return np.where(self.random.random(self.steps) < 0.3, self.random.uniform(low, high, self.steps), np.nan)

    def some(self, chance, **attributes):
        return {name: value for name, value in attributes.items() if self.random.random() < chance}

    def add(self, kind, name=None, **attributes):
        number = self.lists[kind] = self.lists.get(kind, -1) + 1
        if number == 0 or self.ramps or any(key.endswith(("_extendable", "_sum_min", "_sum_max")) for key in attributes):
            # PyPSA 1.1 fails on a list of which none is active, and often on an inactive one beside sizes, sums or ramps.
            attributes.pop("active", None)
        for key, value in attributes.items():
            if isinstance(value, np.ndarray):
                attributes[key] = pd.Series(value, self.n.snapshots)
        # It also gives ramp limits to the wrong components unless the names are in order.
        self.n.add(kind, name or f"{number:02}", **attributes)

    def size(self, nom):
        attributes = {nom: self.mw * self.number(20, 90), "capital_cost": self.number(5, 200)}
        if self.random.random() < 0.5:
            attributes[nom + "_extendable"] = True
            attributes |= self.some(0.3, fom_cost=self.number(0, 20))
            attributes |= self.some(0.3, **{nom + "_min": self.mw * 10, nom + "_max": self.mw * 70})
            attributes |= self.some(0.05, **{nom + "_set": self.mw * 40})
            if self.random.random() < 0.3:
                attributes |= dict(overnight_cost=self.number(1e5, 1e6), discount_rate=self.pick(0, 0.07))
                attributes["lifetime"] = self.pick(25, 25, np.inf) if attributes["discount_rate"] else 20
        return attributes | self.some(0.15, active=False)

    def running(self):
        attributes = self.some(0.7, marginal_cost=self.varying(0, 60))
        attributes |= self.some(0.5, p_max_pu=self.varying(0.4, 1))
        attributes |= self.some(0.3 * self.ramps, ramp_limit_up=self.varying(0.1, 1.2), ramp_limit_down=self.varying(0.1, 1.2))
        attributes |= self.some(0.1 * self.ramps, ramp_limit_start_up=0.5, ramp_limit_shut_down=0.5)
        return attributes | self.some(0.1, p_set=self.sometimes_set(5 * self.mw, 7 * self.mw))

    def add_buses(self):
        self.n.add("Carrier", ["gas", "coal", "wind"], co2_emissions=[0.2, 0.34, 0], water=[0.1, 0.5, 0])
        carrier = self.pick("AC", "AC", "DC")
        for bus in self.grid:
            self.add("Bus", bus, carrier=carrier, **self.some(0.7, v_nom=self.pick(220.0, 380.0)))
        for bus in self.others:
            self.add("Bus", bus, carrier="heat")
        for bus in self.grid + self.others:
            self.add("Load", bus=bus, p_set=self.mw * self.varying(-5, 60), **self.some(0.05, active=False))
            # These two keep nearly every network feasible.
            sign = self.pick(1, 1e-3)
            self.add("Generator", bus=bus, carrier="load", sign=sign, p_nom=1e3 * self.mw / sign, marginal_cost=900 * sign)
            self.add("Generator", bus=bus, carrier="dump", sign=-1, p_nom=1e3 * self.mw, marginal_cost=30)

    def add_generators(self):
        for _ in range(self.random.integers(1, 5)):
            attributes = self.size("p_nom") | self.running() | self.some(0.6, efficiency=self.varying(0.3, 0.6))
            attributes |= self.some(0.25, p_min_pu=self.varying(-0.2, 0.05))
            attributes |= self.some(0.1, e_sum_min=2 * self.mw, e_sum_max=self.mw * 30 * self.steps, sign=self.pick(2, -1))
            self.add("Generator", bus=self.pick(*self.grid, *self.others), carrier=self.pick("gas", "coal", "wind"), **attributes)

    def add_branches(self):
        if self.random.random() < 0.3:
            self.n.add("LineType", "own", r_per_length=0.04, x_per_length=0.3, f_nom=50)
            self.n.add("TransformerType", "own", s_nom=50 * self.mw, vsc=9, vscr=1, tap_neutral=1, tap_step=2)
        for _ in range(self.random.integers(0, 6) if len(self.grid) > 1 else 0):
            one, other = self.pair(self.grid)
            attributes = self.size("s_nom") | self.some(0.4, s_max_pu=self.varying(0.2, 1), num_parallel=2.0)
            if self.random.random() < 0.7:
                attributes |= self.some(0.4, type=self.pick(*self.n.line_types.index))
                self.add("Line", bus0=one, bus1=other, x=self.number(1, 30), r=self.number(1, 9), length=self.number(9, 90), **attributes)
            else:
                attributes |= self.some(0.4, tap_ratio=1.1, tap_position=2)
                attributes |= self.some(0.4, type=self.pick(*self.n.transformer_types.query("phase_shift == 0").index))
                self.add("Transformer", bus0=one, bus1=other, x=self.number(0.01, 0.1), r=0.01, **attributes)

    def add_links(self):
        buses = self.grid + self.others
        for _ in range(self.random.integers(0, 4) if len(buses) > 1 else 0):
            ends = self.pair(buses)
            attributes = self.size("p_nom") | self.running() | self.some(0.3, p_min_pu=self.varying(-1, 0.05), carrier="DC")
            for port in "23"[: self.pick(0, 0, 1, 2)]:
                attributes |= {"bus" + port: self.pick(*buses), "efficiency" + port: self.varying(-0.3, 0.3)}
            # A two-way link with losses makes power from nothing, so its size must be bounded.
            attributes |= dict(p_nom_max=70 * self.mw, efficiency=self.varying(0.5, 1.1), length=self.number(9, 90))
            self.add("Link", bus0=ends[0], bus1=ends[1], **attributes)

    def storing(self):
        attributes = self.some(0.4, standing_loss=self.varying(0, 0.2), marginal_cost=self.varying(0, 9))
        return attributes | self.some(0.3, marginal_cost_storage=self.varying(0, 2), carrier=self.pick("gas", "water"))

    def add_storage(self):
        for _ in range(self.random.integers(0, 3)):
            attributes = self.size("p_nom") | self.storing() | dict(p_nom_max=70 * self.mw)
            attributes |= self.some(0.5, max_hours=self.pick(0, 2, 6.5), cyclic_state_of_charge=True, p_max_pu=self.varying(0.5, 1))
            attributes |= self.some(0.5, efficiency_store=self.varying(0.7, 1), efficiency_dispatch=self.varying(0.7, 1))
            attributes |= self.some(0.4, inflow=self.mw * self.varying(0, 50), spill_cost=self.varying(0, 5), p_min_pu=self.varying(-1, -0.3))
            attributes |= self.some(0.4, state_of_charge_initial=9 * self.mw)
            attributes |= self.some(0.08, p_dispatch_set=self.sometimes_set(0, self.mw), p_store_set=self.sometimes_set(0, self.mw))
            if attributes.get("max_hours") != 0:
                attributes |= self.some(0.2, state_of_charge_set=self.sometimes_set(0, 5 * self.mw))
            self.add("StorageUnit", bus=self.pick(*self.grid, *self.others), **attributes)
        for i in range(self.random.integers(0, 3)):
            bus = self.pick(*self.grid, *self.others)
            if self.random.random() < 0.5:
                hub, bus = bus, f"tank {i}"
                self.add("Bus", bus, carrier=self.pick("gas", "H2"))
                self.add("Link", bus0=hub, bus1=bus, efficiency=self.varying(0.6, 1), **self.size("p_nom"))
                self.add("Link", bus0=bus, bus1=hub, efficiency=0.9, **self.size("p_nom"))
            attributes = self.size("e_nom") | self.storing() | dict(e_nom_max=70 * self.mw)
            attributes |= self.some(0.4, e_cyclic=True, e_initial=9 * self.mw, e_max_pu=self.varying(0.6, 1), e_min_pu=self.varying(-0.3, 0.05))
            self.add("Store", bus=bus, **attributes, **self.some(0.15, e_set=self.sometimes_set(5 * self.mw, 9 * self.mw)))

    def add_constraints(self):
        energy = self.mw * self.steps
        for kind, counted, constant in [
            ("primary_energy", "co2_emissions", 9 * energy),
            ("primary_energy", "water", 9 * energy),
            ("operational_limit", "gas", 9 * energy),
            ("transmission_volume_expansion_limit", "AC, DC", 3000 * self.mw),
            ("transmission_expansion_cost_limit", "[AC, DC]", 6000 * self.mw),
        ]:
            if self.random.random() < 0.25:
                sense = self.pick("<=", "<=", "<=", ">=", "==")
                self.add("GlobalConstraint", type=kind, carrier_attribute=counted, sense=sense, constant=constant)


def total(n):
    """What n.optimize() finds, without the time that it takes to copy the solution into the network."""
    model = n.optimize.create_model(include_objective_constant=False)
    _, condition = model.solve("highs", io_api="direct", output_flag=False)
    return model.objective.value if condition == "optimal" else condition


if __name__ == "__main__":
    folder, first, count = sys.argv[1], int(sys.argv[2]), int(sys.argv[3])
    for seed in range(first, first + count):
        network = RandomNetwork(seed).n
        network.export_to_netcdf(f"{folder}/{seed}.nc")
        network.export_to_csv_folder(f"{folder}/{seed}")
        print("total", seed, total(network), flush=True)
