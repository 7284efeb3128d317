"""A pandapower network as a MATPOWER case for AGA-PET.

    python from_pandapower.py net.json > case.m
"""

import sys

import pandapower as pp
import pandas as pd
from pandapower.converter.matpower.to_mpc import to_mpc
from pandapower.topology import unsupplied_buses

ELEMENTS = "bus line trafo trafo3w impedance gen sgen ext_grid load storage motor ward xward".split()
NOT_MODELLED = "dcline line_dc vsc tcsc asymmetric_load asymmetric_sgen".split()
# Columns of MATPOWER's matrices, from 0.
PMAX, PMIN, RATE_A, RATE_B, RATE_C = 8, 9, 5, 6, 7

path = sys.argv[1]
readers = {"json": "from_json", "p": "from_pickle", "xlsx": "from_excel"}
net = getattr(pp, readers.get(path.rsplit(".", 1)[-1], "from_sqlite"))(path)
assumptions = []


def rows_of(table):
    return net[table].to_dict("index") if table in net else {}


def store(table, rows):
    if rows:
        net[table] = pd.DataFrame.from_dict(rows, orient="index").astype(dict(net[table].dtypes))


def is_missing(value):
    return value is None or value != value


def power(row):
    return row.get("p_mw", 0) * row.get("scaling", 1)


def assume(rows, en, pt, with_power=True):
    """The texts have {} for the size."""
    if rows:
        megawatts = with_power and sum(abs(power(row)) for row in rows)
        size = f"({len(rows)}, {megawatts:g} MW)" if megawatts else f"({len(rows)})"
        assumptions.append((f"From pandapower: {en.format(size)}.", f"Do pandapower: {pt.format(size)}."))


def report_left_out():
    for table in ELEMENTS:
        off = [row for row in rows_of(table).values() if not row["in_service"]]
        assume(off, table + " out of service {} were left out", table + " fora de serviço {} ficaram de fora")
    for table in NOT_MODELLED:
        used = [row for row in rows_of(table).values() if row["in_service"]]
        assume(used, table + " {} were left out", table + " {} ficaram de fora")
    opened = [row for row in rows_of("switch").values() if not row["closed"]]
    assume(opened, "open switches {} were left open", "chaves abertas {} ficaram abertas")
    cut_off = set(unsupplied_buses(net)) | {bus for bus, row in rows_of("bus").items() if not row["in_service"]}
    for table in ("load", "gen", "sgen"):
        lost = [row for row in rows_of(table).values() if row["in_service"] and row["bus"] in cut_off]
        assume(lost, table + " that no slack reaches {} were left out", table + " sem ligação a uma referência {} ficaram de fora")


def split_parallel(table, element_type):
    """to_mpc makes one branch of parallel circuits, and an outage would then take them all."""
    rows, switches = rows_of(table), rows_of("switch")
    for index, row in list(rows.items()):
        copies, row["parallel"] = int(row["parallel"]) - 1, 1
        own = [switch for switch in switches.values() if (switch["et"], switch["element"]) == (element_type, index)]
        for _ in range(copies):
            added = max(rows) + 1
            rows[added] = row
            for switch in own:
                switches[max(switches) + 1] = {**switch, "element": added}
    store(table, rows)
    store("switch", switches)


def fill(table, column, value_for):
    """Returns the rows in service that lacked a value."""
    rows = rows_of(table)
    lacking = [row for row in rows.values() if is_missing(row.get(column))]
    for row in lacking:
        row[column] = float(value_for(row))
    if lacking:
        net[table][column] = [float(row[column]) for row in rows.values()]
    return [row for row in lacking if row["in_service"]]


report_left_out()
split_parallel("line", "l")
split_parallel("trafo", "t")
# to_mpc writes a true rating only where this is set.
for table in ("line", "trafo", "trafo3w"):
    fill(table, "max_loading_percent", lambda row: 100)
ample = 10 * sum(abs(power(row)) for row in rows_of("load").values())
for table in ("gen", "ext_grid"):
    fill(table, "min_p_mw", lambda row: min(power(row), 0))
    assume(
        fill(table, "max_p_mw", lambda row: ample if row.get("slack", table == "ext_grid") else power(row)),
        "a missing max_p_mw in " + table + " {} is p_mw, or 10 times the load for a slack",
        "na falta de max_p_mw em " + table + " {}, vale p_mw, ou 10 vezes a carga para uma referência",
        with_power=False,
    )
# To pandapower, a reactive limit that is missing is none.
fill("gen", "min_q_mvar", lambda row: -ample)
fill("gen", "max_q_mvar", lambda row: ample)

mpc = to_mpc(net, init="flat", mode="opf")["mpc"]
widths = {"bus": 13, "gen": 10, "branch": 13}
if rows_of("poly_cost") or rows_of("pwl_cost"):  # Without costs, to_mpc makes up a cost of 1.
    widths["gencost"] = None
matrices = {name: [[value.real for value in row[:width]] for row in mpc[name]] for name, width in widths.items()}
for row in matrices["gen"]:  # pandapower widens each limit by 1e-10.
    row[PMAX], row[PMIN] = (round(row[column], 8) + 0.0 for column in (PMAX, PMIN))
for row in matrices["branch"]:  # Its rateB and rateC are placeholders.
    row[RATE_A] = row[RATE_B] = row[RATE_C] = 0 if is_missing(row[RATE_A]) else row[RATE_A]

sys.stdout.reconfigure(encoding="utf-8")
print(f"function mpc = from_pandapower\nmpc.version = '2';\nmpc.baseMVA = {mpc['baseMVA']};")
for name, rows in matrices.items():
    print(f"mpc.{name} = [", *(" ".join(f"{value:.12g}" for value in row) for row in rows), "];", sep="\n")
print("mpc.case_assumptions = {", *(f"'{en}' '{pt}'" for en, pt in assumptions), "};", sep="\n")
