"""A stand-in for pandapower, after its source code. It reads plain lists of rows, not pandapower's own JSON."""

import json

from pandas import DataFrame


def from_json(path):
    return {name: DataFrame.from_dict(dict(enumerate(rows)), orient="index") for name, rows in json.load(open(path)).items()}
