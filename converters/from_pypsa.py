"""A PyPSA network as an AGA-PET case, at the snapshot with the most load.

    python from_pypsa.py network.nc > case.json
"""

import json
import math
import sys

import pypsa

BASE_MVA = 100  # PyPSA's per-unit values are on 1 MVA.
TABLES = {"Load": "loads", "Generator": "generators", "Line": "lines", "Transformer": "transformers"}
# Each with the attribute that gives its size in MW.
NOT_MODELLED = {"links": "p_nom", "storage_units": "p_nom", "stores": None, "global_constraints": None}
BY_SNAPSHOT = {
    "Load": ["p_set"],
    "Generator": ["p_min_pu", "p_max_pu", "marginal_cost", "marginal_cost_quadratic", "p_set"],
    "Line": ["s_max_pu"],
    "Transformer": ["s_max_pu"],
}
# Read here, or of no effect on a DC flow. Any other attribute that is not at its default becomes an assumption.
KNOWN = """active bus bus0 bus1 sign p_nom p_min_pu p_max_pu marginal_cost committable s_nom s_max_pu num_parallel type
    r x g b r_pu x_pu g_pu b_pu r_pu_eff x_pu_eff tap_ratio tap_side tap_position model length v_nom carrier control
    q_set sub_network p_nom_opt s_nom_opt terrain_factor weight""".split()

network = pypsa.Network(sys.argv[1])
network.calculate_dependent_values()
assumptions = []


def assume(en, pt):
    assumptions.append({"en": f"From PyPSA: {en}.", "pt": f"Do PyPSA: {pt}."})


def rows_of(net, table):
    return getattr(net, table).to_dict("index")


def by_snapshot(kind, attribute):
    return network.get_switchable_as_dense(kind, attribute).to_dict("index")


def size(rows, attribute):
    return f"{len(rows)}, {sum(row[attribute] for row in rows):g} MW" if attribute else len(rows)


def find_peak():
    signs = {name: row["sign"] for name, row in rows_of(network, "loads").items() if row.get("active", True)}
    totals = {
        snapshot: sum(-sign * loads[name] for name, sign in signs.items())
        for snapshot, loads in by_snapshot("Load", "p_set").items()
    }
    peak = max(totals, key=totals.get)
    if len(totals) > 1:
        assume(f"of {len(totals)} snapshots only {peak}, with the most load", f"de {len(totals)} instantes só {peak}, o de maior carga")
    return peak


def active_rows(kind, rating):
    rows = rows_of(network, TABLES[kind])
    for attribute in BY_SNAPSHOT[kind]:
        for name, value in by_snapshot(kind, attribute).get(peak, {}).items():
            rows[name][attribute] = value
    off = [row for row in rows.values() if not row.get("active", True)]
    if off:
        what = f"{TABLES[kind]} ({size(off, rating)})"
        assume(f"inactive {what} were left out", f"{what} inativos ficaram de fora")
    active = [row for row in rows.values() if row.get("active", True)]
    report_unread(kind, active)
    return active


def report_unread(kind, rows):
    blank = pypsa.Network()
    blank.add("Bus", "bus")
    blank.add(kind, "default", **({"bus": "bus"} if kind in ("Load", "Generator") else {"bus0": "bus", "bus1": "bus"}))
    unread = []
    for attribute, default in rows_of(blank, TABLES[kind])["default"].items():
        values = [row.get(attribute, default) for row in rows]
        count = sum(value != default and value == value for value in values)  # NaN is no value.
        if count and attribute not in KNOWN and (kind, attribute) != ("Load", "p_set"):
            unread.append(f"{attribute} ({count})")
    if unread:
        assume(f"attributes of {TABLES[kind]} not used: {', '.join(unread)}", f"atributos de {TABLES[kind]} não usados: {', '.join(unread)}")


def times(a, b):
    """An infinite rating times a share of 0 is 0."""
    return a * b if a and b else 0.0


peak = find_peak()
buses = rows_of(network, "buses")
number = {name: index + 1 for index, name in enumerate(buses)}
loads = dict.fromkeys(buses, 0.0)
for row in active_rows("Load", "p_set"):
    loads[row["bus"]] -= row["sign"] * row["p_set"]

units = active_rows("Generator", "p_nom")
ample = 10 * sum(map(abs, loads.values()))
unlimited = [row for row in units if math.isinf(row["p_nom"])]
if unlimited:
    assume(f"an infinite p_nom ({len(unlimited)}) is 10 times the load", f"p_nom infinito ({len(unlimited)}) vale 10 vezes a carga")
committable = [row for row in units if row["committable"] and row["p_min_pu"] > 0]
if committable:
    what = size(committable, "p_nom")
    assume(f"committable units ({what}) may run at any output from 0", f"unidades com committable ({what}) podem gerar qualquer valor desde 0")

generators, consumers = [], []
for row in units:
    # The sign also scales: 0.001 is a unit that counts in kW.
    rating = ample if math.isinf(row["p_nom"]) else row["p_nom"] * abs(row["sign"])
    least = min(row["p_min_pu"], 0) if row["committable"] else row["p_min_pu"]
    pmin, pmax = rating * least, rating * row["p_max_pu"]
    if row["sign"] < 0 and not math.isinf(row["p_nom"]):
        loads[row["bus"]] += pmax
        consumers.append({"load": pmax})
        continue
    if row["sign"] < 0:  # A sink with no limit can only be optional.
        pmin, pmax = -pmax, -pmin
    must_consume = max(-pmax, 0)
    loads[row["bus"]] += must_consume
    cost = row["marginal_cost"] / (row["sign"] or 1)
    generators.append({"bus": number[row["bus"]], "pmin": pmin + must_consume, "pmax": pmax + must_consume, "cost": cost})
if consumers:
    what = size(consumers, "load")
    assume(f"generators with a negative sign ({what}) are loads, at their maximum", f"geradores com sign negativo ({what}) são cargas, no seu máximo")

corridors = []
for kind in ("Line", "Transformer"):
    rows = active_rows(kind, "s_nom")
    unbuilt = [row for row in rows if row["s_nom"] <= 0]
    if unbuilt:
        what = f"{TABLES[kind]} ({len(unbuilt)})"
        assume(f"{what} with an s_nom of 0 were left out", f"{what} com s_nom 0 ficaram de fora")
    for row in (row for row in rows if row["s_nom"] > 0):
        # PyPSA reads num_parallel only beside a type, and it may be a fraction.
        parallel = row["num_parallel"] if row["type"] else 1
        circuits = int(parallel) if parallel >= 1 and parallel == int(parallel) else 1
        # Flows in a DC grid divide by resistance.
        reactance = row["r_pu_eff" if buses[row["bus0"]]["carrier"] == "DC" else "x_pu_eff"]
        capacity = times(row["s_nom"], row["s_max_pu"]) / circuits
        corridors.append({
            "from": number[row["bus0"]], "to": number[row["bus1"]],
            "resistance": BASE_MVA * row["r_pu_eff"] * circuits, "reactance": BASE_MVA * reactance * circuits,
            "capacity": None if math.isinf(capacity) else capacity, "existing": circuits, "maxNew": 0, "cost": 0,
        })

for table, rating in NOT_MODELLED.items():
    rows = list(rows_of(network, table).values())
    if rows:
        assume(f"{table} ({size(rows, rating)}) were left out", f"{table} ({size(rows, rating)}) ficaram de fora")

print(json.dumps({
    "format": "aga-pet-case", "version": 1, "name": sys.argv[1], "costUnit": "$", "baseMVA": BASE_MVA, "swingBus": 1,
    "assumptions": assumptions,
    "buses": [{"id": number[name], "name": str(name), "load": load} for name, load in loads.items()],
    "generators": generators, "corridors": corridors,
}, default=float, allow_nan=False))
