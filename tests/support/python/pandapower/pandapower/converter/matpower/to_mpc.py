"""For lines on 100 kV and 100 MVA, with what the converter must undo: merged circuits, noise and a made-up cost."""

NOISE = 1e-10


def to_mpc(net, init, mode):
    def rows(table):
        return {index: row for index, row in net[table].to_dict("index").items() if row.get("in_service", True)}

    opened = [switch["element"] for switch in rows("switch").values() if not switch["closed"]]
    units = [*rows("ext_grid").values(), *rows("gen").values()]
    return {"mpc": {
        "baseMVA": 100.0,
        "bus": [
            [bus + 1, 1 if bus else 3, sum(row["p_mw"] for row in rows("load").values() if row["bus"] == bus), *[0] * 10]
            for bus in rows("bus")
        ],
        "gen": [[row["bus"] + 1, 0, 0, 0, 0, 1, 1, 1, row["max_p_mw"] + NOISE, row["min_p_mw"] - NOISE] for row in units],
        "gencost": [[2, 0, 0, 2, 1, 0] for _ in units],
        "branch": [
            [
                row["from_bus"] + 1, row["to_bus"] + 1, 0, complex(row["x_ohm_per_km"] * row["length_km"] / 100 / row["parallel"]), 0,
                row["max_loading_percent"] * row["max_i_ka"] * row["parallel"] * 3**0.5, 250, 250, 0, 0, 1, -360, 360,
            ]
            for index, row in rows("line").items() if index not in opened
        ],
    }}
