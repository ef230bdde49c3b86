"""Writes the two example networks beside this file. All their figures are made up. It needs only Python."""

import csv
import datetime
import math
import pathlib

HERE = pathlib.Path(__file__).parent


def write(folder, name, rows):
    """Each row is a dict. A key that a row lacks is left at PyPSA's default."""
    (HERE / folder).mkdir(exist_ok=True)
    with open(HERE / folder / f"{name}.csv", "w", newline="") as file:
        table = csv.DictWriter(file, dict.fromkeys(key for row in rows for key in row), lineterminator="\n")
        table.writeheader()
        table.writerows(rows)


def write_series(folder, name, hours, columns):
    write(folder, name, [{"": i} | {key: f"{at(hour):.4g}" for key, at in columns.items()} for i, hour in enumerate(hours)])


def write_snapshots(folder, step):
    start = datetime.datetime(2029, 1, 1)
    write(folder, "snapshots", [
        dict(snapshot=f"{start + datetime.timedelta(hours=hour):%Y-%m-%d %H:%M}", objective=step, stores=step, generators=step)
        for hour in range(0, 8760, step)
    ])
    write(folder, "network", [dict(name=folder, pypsa_version="1.1.2")])


def winter(hour):
    return math.cos(2 * math.pi * (hour - 360) / 8760)


def daytime(hour):
    return -math.cos(2 * math.pi * hour / 24)


def spells(hour, phase):
    """Weather that changes over days, between -1 and 1."""
    return sum(math.sin(2 * math.pi * hour / period + phase * i) for i, period in enumerate((67, 131, 293, 701), 1)) / 4


def three_regions(folder="three-regions"):
    hours = [hour + 1.5 for hour in range(0, 8760, 3)]
    peaks = dict(coast=1500, city=4000, hills=2000)
    write_snapshots(folder, 3)
    write(folder, "buses", [dict(name=name, v_nom=380) for name in peaks])
    write(folder, "carriers", [dict(name=name, co2_emissions=0.2 * (name == "gas")) for name in "AC wind solar gas load battery".split()])
    write(folder, "loads", [dict(name=name, bus=name) for name in peaks])
    write_series(folder, "loads-p_set", hours, {
        name: lambda hour, peak=peak: peak * (0.75 + 0.1 * winter(hour) + 0.15 * daytime(hour - 2) - 0.1 * (hour // 24 % 7 >= 5))
        for name, peak in peaks.items()
    })
    write(folder, "generators", [
        dict(name="coast wind", bus="coast", carrier="wind", p_nom_extendable=True, capital_cost=130000),
        dict(name="hills solar", bus="hills", carrier="solar", p_nom_extendable=True, capital_cost=45000),
        dict(name="city gas", bus="city", carrier="gas", p_nom_extendable=True, capital_cost=60000, marginal_cost=70, efficiency=0.5),
        *(dict(name=f"{name} shedding", bus=name, carrier="load", p_nom=20000, marginal_cost=3000) for name in peaks),
    ])
    write_series(folder, "generators-p_max_pu", hours, {
        "coast wind": lambda hour: min(1, max(0, 0.38 + 0.12 * winter(hour) + 0.75 * spells(hour, 1))),
        "hills solar": lambda hour: max(0, daytime(hour) - 0.3 * winter(hour)) * (0.5 + 0.2 * spells(hour, 2)),
    })
    write(folder, "lines", [
        dict(name=f"{one}-{other}", bus0=one, bus1=other, x=0.25 * km, r=0.03 * km, s_nom_min=1000, s_nom_extendable=True, capital_cost=60 * km)
        for one, other, km in (("coast", "city", 200), ("city", "hills", 150), ("coast", "hills", 300))
    ])
    write(folder, "storage_units", [dict(
        name="city battery", bus="city", carrier="battery", p_nom_extendable=True, capital_cost=55000, max_hours=4,
        efficiency_store=0.95, efficiency_dispatch=0.95, cyclic_state_of_charge=True,
    )])
    write(folder, "global_constraints", [dict(name="cap", type="primary_energy", carrier_attribute="co2_emissions", sense="<=", constant=3e6)])


def heat_pumps(folder="heat-pumps"):
    hours = range(8760)

    def celsius(hour):
        return 10 - 9 * winter(hour) + 3 * daytime(hour - 3) + 8 * spells(hour, 3)

    write_snapshots(folder, 1)
    write(folder, "buses", [dict(name="DE", carrier="AC"), dict(name="DE heat", carrier="heat")])
    write(folder, "loads", [dict(name="homes", bus="DE heat", carrier="heat")])
    write_series(folder, "loads-p_set", hours, dict(homes=lambda hour: 2000 + 1700 * max(0, 15 - celsius(hour))))
    write(folder, "links", [dict(name="heat pumps", bus0="DE", bus1="DE heat", carrier="heat pump", p_nom=25000)])
    # 45% of what a Carnot cycle gives for water of 50 degrees Celsius.
    write_series(folder, "links-efficiency", hours, {"heat pumps": lambda hour: 0.45 * 323 / (50 - celsius(hour))})
    write(folder, "stores", [dict(name="tanks", bus="DE heat", carrier="heat store", e_nom=120000, e_cyclic=True, standing_loss=0.01)])


if __name__ == "__main__":
    three_regions()
    heat_pumps()
