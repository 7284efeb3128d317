"""Saves a network with each oddity that the converter handles, through PyPSA or its stand-in."""

import sys
from datetime import datetime

import pypsa

n = pypsa.Network()
n.set_snapshots([datetime(2030, 1, 1, 3), datetime(2030, 1, 1, 19)])
for bus in "abc":
    n.add("Bus", bus, v_nom=100.0)
n.add("Load", "town", bus="b", p_set=[90.0, 150.0])
n.add("Load", "import", bus="c", p_set=5.0, sign=1.0)
n.add("Generator", "coal", bus="a", p_nom=400.0, p_min_pu=0.6, committable=True, marginal_cost=10.0)
n.add("Generator", "river", bus="a", p_nom=100.0, p_min_pu=0.1, p_max_pu=[1.0, 0.5], p_nom_extendable=True)
n.add("Generator", "in kW", bus="b", p_nom=30000.0, sign=0.001, marginal_cost=2.0)
n.add("Generator", "pump", bus="b", p_nom=20.0, sign=-1.0)
n.add("Generator", "retired", bus="c", p_nom=99.0, active=False)
n.add("Line", "unrated", bus0="a", bus1="b", x=10.0, s_nom=float("inf"))
n.add("Line", "double", bus0="b", bus1="c", type="Al/St 240/40 2-bundle 220.0", length=100.0, num_parallel=2.0, s_nom=200.0, s_max_pu=0.7)
n.add("Line", "planned", bus0="a", bus1="c", x=10.0)
n.add("Link", "dc", bus0="a", bus1="c", p_nom=60.0)
n.export_to_csv_folder(sys.argv[1])
