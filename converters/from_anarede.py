"""An ANAREDE (PWF) file as an AGA-PET case. It needs no package.

    python from_anarede.py name.pwf > case.json
"""

import json, re, sys

text = open(sys.argv[1], encoding="cp1252", errors="replace").read()

def section(name):
    blocks = re.findall(rf"^{name}\b.*\n((?:.*\n)*?)99999", text, re.M)
    return [row.ljust(80) for block in blocks for row in block.splitlines() if row.strip() and row[0] != "("]

def number(row, first, last, decimals=0):  # Columns count from 1. With no point, some digits are decimals.
    field = row[first - 1 : last].strip()
    return float(field or 0) / (1 if "." in field else 10**decimals)

assumptions = []

def assume(items, en, pt):
    if items:
        listed = ", ".join(map(str, items[:8])) + (f", … ({len(items)})" if len(items) > 8 else "")
        assumptions.append({"en": f"From ANAREDE, {en}: {listed}.", "pt": f"Do ANAREDE, {pt}: {listed}."})

off, saved, shifted = [], [], []
limits = {int(row[:5]): row for row in section("DGER")}
buses, generators, corridors, swing = [], [], [], None
for row in section("DBAR"):
    bus, output = int(row[:5]), number(row, 33, 37)
    if row[6] == "D":
        off.append(f"{bus} ({number(row, 59, 63):g} MW)")
        continue
    buses.append({"id": bus, "name": row[10:22].strip(), "load": number(row, 59, 63) - min(output, 0)})
    swing = bus if row[7] == "2" else swing
    limit = limits.get(bus, "")
    pmax = number(limit, 16, 21) if limit[15:21].strip() else output
    if pmax > 0:
        if not limit[15:21].strip():
            saved.append(f"{bus} ({pmax:g} MW)")
        generators.append({"bus": bus, "pmin": number(limit, 9, 14), "pmax": pmax})

def add(ends, r, x, rating):
    if set(ends) <= {bus["id"] for bus in buses}:
        corridors.append({"from": ends[0], "to": ends[1], "resistance": r / 100, "reactance": x / 100,
                          "capacity": rating if 0 < rating < 9999 else None, "existing": 1, "maxNew": 0, "cost": 0})
    else:
        off.append(f"{ends[0]}-{ends[1]}")

for row in section("DLIN"):
    name = f"{int(row[:5])}-{int(row[10:15])}"
    if "D" in row[5] + row[9] + row[17]:
        off.append(name)
    else:
        if number(row, 54, 58, 2):
            shifted.append(f"{name} ({number(row, 54, 58, 2):g}°)")
        x = number(row, 27, 32, 2) * (number(row, 39, 43, 3) or 1)
        add([int(row[:5]), int(row[10:15])], number(row, 21, 26, 2), x, number(row, 65, 68))
for row in section("DCSC"):
    if row[16] == "D":
        off.append(f"{int(row[:5])}-{int(row[9:14])}")
    else:
        x = 0.001 if row[18] == "L" else number(row, 38, 43) or number(row, 32, 37)  # Bypassed, or its setting.
        add([int(row[:5]), int(row[9:14])], 0, x, number(row, 61, 64))

# Read here, or about options, areas, voltages and reactive power. Any other section becomes an assumption.
KNOWN = "DBAR DLIN DCSC DGER DCTE DOPC DARE DGBT DGLT DBSH DSHL DCER DCTR DTPF DMTE DMFL DAGR".split()
unread = sorted(set(re.findall(r"^(D[A-Z]{3})\b", text, re.M)) - set(KNOWN))
assume(off, "buses (with their load) and circuits that are off were left out", "barras (com sua carga) e circuitos desligados ficaram de fora")
assume(saved, "with no limit in DGER, pmax is the saved output at buses", "sem limite em DGER, pmax é a geração salva nas barras")
assume(shifted, "phase shifts were taken as 0", "as defasagens foram tomadas como 0")
assume([f"{name} ({len(section(name))})" for name in unread], "sections not read, with their rows", "seções não lidas, com suas linhas")

base = re.search(r"\bBASE +([\d.]+)", "\n".join(section("DCTE")))
print(json.dumps({
    "format": "aga-pet-case", "version": 1, "name": sys.argv[1], "costUnit": "$",
    "baseMVA": float(base[1]) if base else 100, "swingBus": swing or buses[0]["id"],
    "assumptions": assumptions,
    "buses": buses, "generators": generators, "corridors": corridors,
}))
