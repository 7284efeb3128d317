"""As much of PyPSA as the converter and its sample use. The same test runs on PyPSA itself where that is installed."""

import json

from pandas import DataFrame

BRANCH = {"active": True, "type": "", "x": 0.0, "s_nom": 0.0, "s_max_pu": 1.0, "num_parallel": 1.0}
KINDS = {
    "Bus": ("buses", {"v_nom": 1.0, "carrier": "AC"}),
    "Load": ("loads", {"active": True, "sign": -1.0, "p_set": 0.0}),
    "Generator": ("generators", {
        "active": True, "sign": 1.0, "p_nom": 0.0, "p_nom_extendable": False, "committable": False, "p_min_pu": 0.0,
        "p_max_pu": 1.0, "marginal_cost": 0.0, "marginal_cost_quadratic": 0.0, "p_set": float("nan"),
    }),
    "Line": ("lines", BRANCH),
    "Transformer": ("transformers", BRANCH),
    "Link": ("links", {}),
}
OHMS_PER_KM = {"Al/St 240/40 2-bundle 220.0": 0.301}


class Network:
    def __init__(self, path=None):
        self.snapshots, self.tables = json.load(open(path)) if path else (["now"], {})

    def __getattr__(self, table):
        return DataFrame(self.tables.get(table, {}))

    def set_snapshots(self, snapshots):
        self.snapshots = snapshots

    def add(self, kind, name, **attributes):
        table, defaults = KINDS[kind]
        self.tables.setdefault(table, {})[name] = {**defaults, **attributes}

    def export_to_csv_folder(self, path):
        with open(path, "w") as file:
            json.dump([self.snapshots, self.tables], file, default=str)

    def calculate_dependent_values(self):
        for line in self.tables["lines"].values():
            ohms = OHMS_PER_KM[line["type"]] * line["length"] / line["num_parallel"] if line["type"] else line["x"]
            line.update(r_pu_eff=0.0, x_pu_eff=ohms / self.tables["buses"][line["bus0"]]["v_nom"] ** 2)

    def get_switchable_as_dense(self, kind, attribute):
        values = {name: row[attribute] for name, row in self.tables.get(KINDS[kind][0], {}).items()}
        return DataFrame({
            snapshot: {name: value[place] if isinstance(value, list) else value for name, value in values.items()}
            for place, snapshot in enumerate(self.snapshots)
        })
