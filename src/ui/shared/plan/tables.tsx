/** The inspector's tables. The screen, the report and the CSV files all read these. */
import { min, sum } from "d3-array";
import type { Language } from "../../../case/localized";
import type { Case } from "../../../case/model";
import { minimisesTotal } from "../../../case/objective";
import type { Plan } from "../../../case/plan";
import { FEASIBILITY_TOLERANCE, type Outage, type State } from "../../../operation/evaluation";
import {
  breaks,
  findingsIn,
  harmOf,
  isCorrective,
  loadShedOf,
  overrunsSwing,
  significant,
} from "../../../operation/findings";
import type { PlanResult } from "../../../operation/result";
import type { Column } from "../../kit";
import {
  activeCorridors,
  builtCorridors,
  byBus,
  circuitsOf,
  DEGREES_PER_RADIAN,
  intactLoading,
  loadingAfter,
  movesOf,
  normalisedIndices,
  violationUnit,
  worstCases,
} from "./analysis";
import type { ColumnKit } from "./columns";
import type { TableContent } from "./plan-parts";
import type { Reasons } from "./useInspection";

export type Table = TableContent<number>;

export function table(label: string, rows: readonly number[], columns: (Column<number> | false)[]): Table {
  return { label, rows, columns: columns.filter((column) => column !== false), keyOf: (row) => row };
}

export function circuitTable(
  kit: ColumnKit,
  { network, model, plan }: PlanResult,
  reasons: Reasons,
  language: Language,
): Table {
  const { text, wording } = kit;
  function why(corridor: number): string {
    const reason = reasons.get(corridor);
    if (!reason) return "…";
    if (!("feasibleWithout" in reason)) return reason[language];
    const { feasibleWithout, finding, saving, annualCost = 0 } = reason;
    const several = plan[corridor] > 1;
    if (!feasibleWithout) return finding ? wording.sentence(finding, plan[corridor]) : text.noWorse(several);
    if (!minimisesTotal(network, model))
      return text.spare(several, wording.cost(network.corridors[corridor].cost));
    const gain = (saving ?? 0) - annualCost;
    return text[gain > 0 ? "pays" : "spare"](several, wording.costPerYear(Math.abs(gain)));
  }
  return table(text.titles.circuits, builtCorridors(plan), [
    ...kit.corridor(),
    kit.number(text.added, undefined, 0, (corridor) => plan[corridor]),
    kit.cost(text.cost, (corridor) => plan[corridor] * network.corridors[corridor].cost),
    { header: text.why, value: why },
  ]);
}

export function corridorTable(kit: ColumnKit, judged: State): Table {
  const { text, wording } = kit;
  const worst = worstCases(judged);
  const screened = judged.outages.length > 0;
  const { apparentFlows, fromEnds, toEnds, corridorLosses } = judged;
  return table(kit.title("corridors"), activeCorridors(judged), [
    ...kit.corridor(),
    { ...kit.number(text.circuits, undefined, 0, (corridor) => circuitsOf(judged, corridor)), only: "file" },
    kit.power(text.flow, (corridor) => judged.flows[corridor]),
    ...(apparentFlows && fromEnds && toEnds && corridorLosses
      ? [
          {
            ...kit.reactive(`${text.reactive}, ${text.from}`, (corridor) => fromEnds.reactive[corridor]),
            only: "file" as const,
          },
          {
            ...kit.reactive(`${text.reactive}, ${text.to}`, (corridor) => toEnds.reactive[corridor]),
            only: "file" as const,
          },
          { ...kit.power(text.losses, (corridor) => corridorLosses[corridor]), only: "file" as const },
          kit.number(text.apparent, "MVA", 1, (corridor) => apparentFlows[corridor]),
        ]
      : []),
    kit.number(text.limit, apparentFlows ? "MVA" : "MW", 0, (corridor) => {
      const { limit } = intactLoading(judged, corridor);
      return limit < Infinity ? limit : null;
    }),
    kit.loading(text.loading, (corridor) => intactLoading(judged, corridor)),
    screened && kit.loading(text.worstLoading, (corridor) => worst.ofCorridor.get(corridor)),
    screened && {
      header: text.worstOutage,
      numeric: true,
      value: (corridor) => wording.names[worst.ofCorridor.get(corridor)?.outage ?? -1] ?? null,
    },
  ]);
}

export function busColumns(
  { text }: ColumnKit,
  { buses }: Case,
  busOf: (row: number) => number,
): Column<number>[] {
  const names = new Map(buses.flatMap(({ id, name }) => (name ? [[id, name] as const] : [])));
  const number: Column<number> = { header: text.bus, value: busOf };
  return names.size > 0
    ? [number, { header: text.name, value: (row) => names.get(busOf(row)) ?? null }]
    : [number];
}

export function busTable(kit: ColumnKit, view: State): Table {
  const { text } = kit;
  const { network } = view;
  const { buses } = network;
  const generation = byBus(network, view.generation);
  const isTransport = view.model.network === "transport";
  const { voltages, reactiveAdded = [] } = view;
  const loadShed = loadShedOf(view);
  const unsupplied = view.shed.map((shed, bus) => shed - loadShed[bus]);
  return table(
    kit.title("buses"),
    [...buses.keys()],
    [
      ...busColumns(kit, network, (bus) => buses[bus].id),
      kit.power(text.load, (bus) => buses[bus].load),
      !isTransport && kit.power(text.losses, (bus) => view.demand[bus] - buses[bus].load),
      kit.power(text.generation, (bus) => generation[bus]),
      kit.power(text.shed, (bus) => loadShed[bus]),
      unsupplied.some((power) => power >= FEASIBILITY_TOLERANCE) &&
        kit.power(text.unsupplied, (bus) => unsupplied[bus]),
      view.spill.some(Boolean) && kit.power(text.spill, (bus) => view.spill[bus]),
      voltages !== undefined && kit.reactive(text.reactiveLoad, (bus) => buses[bus].reactiveLoad ?? 0),
      reactiveAdded.some(Boolean) && kit.reactive(text.lack, (bus) => reactiveAdded[bus]),
      voltages !== undefined && kit.number(text.voltage, "p.u.", 3, (bus) => voltages[bus]),
      !isTransport && kit.number(text.angle, "°", 3, (bus) => DEGREES_PER_RADIAN * view.angles[bus]),
    ],
  );
}

export function generatorTable(kit: ColumnKit, view: State): Table {
  const { text } = kit;
  const { network } = view;
  const { generators } = network;
  const { reactiveGeneration } = view;
  return table(
    kit.title("generators"),
    [...generators.keys()],
    [
      ...busColumns(kit, network, (unit) => generators[unit].bus),
      kit.power(text.output, (unit) => view.generation[unit]),
      kit.power(text.least, (unit) => generators[unit].pmin ?? 0),
      kit.power(text.most, (unit) => generators[unit].pmax),
      ...(reactiveGeneration
        ? [
            kit.reactive(text.reactive, (unit) => reactiveGeneration[unit]),
            kit.reactive("Qmin", (unit) => generators[unit].qmin ?? 0),
            kit.reactive("Qmax", (unit) => generators[unit].qmax ?? 0),
          ]
        : []),
      network.economics !== undefined &&
        kit.number(text.energyCost, kit.wording.priceUnit, 2, (unit) => generators[unit].cost ?? 0),
    ],
  );
}

function outagesByCorridor(view: State): (corridor: number) => Outage {
  const outages = new Map(view.outages.map((outage) => [outage.corridor, outage]));
  return (corridor) => outages.get(corridor) as Outage;
}

/** Gravest first. */
export function outageTable(kit: ColumnKit, judged: State): Table {
  const { text, wording } = kit;
  const worst = worstCases(judged);
  const outageOf = outagesByCorridor(judged);
  // An AC outage is solved anew, with no regard for how far the generators move.
  const isAc = judged.model.network === "ac";
  const moved = ({ redispatch }: Outage, direction: 1 | -1): number =>
    redispatch && !isAc ? sum(movesOf(judged, redispatch), (move) => Math.max(0, direction * move)) : 0;
  const strain = ({ corridor }: Outage): number => worst.ofOutage.get(corridor)?.share ?? 0;
  const gravestFirst = judged.outages.toSorted(
    (a, b) =>
      significant(harmOf(b)) - significant(harmOf(a)) ||
      (breaks(a)
        ? 0
        : moved(b, -1) - moved(a, -1) ||
          Math.max(0, b.swingRise) - Math.max(0, a.swingRise) ||
          strain(b) - strain(a)),
  );
  const frozen = [
    kit.power(text.overload, (corridor) => outageOf(corridor).overload),
    kit.power(text.cutOff, (corridor) => outageOf(corridor).islandingShed),
    kit.loading(text.worstLoading, (corridor) => worst.ofOutage.get(corridor)),
    {
      header: text.worstCorridor,
      numeric: true,
      value: (corridor: number) => wording.names[worst.ofOutage.get(corridor)?.corridor ?? -1] ?? null,
    },
  ];
  const corrective = [
    ...(isAc
      ? []
      : [
          kit.power(text.overloadBefore, (corridor) => outageOf(corridor).overload),
          kit.power(text.lowered, (corridor) => moved(outageOf(corridor), -1)),
          { ...kit.power(text.raised, (corridor) => moved(outageOf(corridor), 1)), only: "file" as const },
        ]),
    kit.power(text.shed, (corridor) => sum(outageOf(corridor).redispatch?.shed ?? [])),
    gravestFirst.some(({ redispatch }) => redispatch?.spill.some(Boolean)) &&
      kit.power(text.spill, (corridor) => sum(outageOf(corridor).redispatch?.spill ?? [])),
    isAc && kit.reactive(text.lack, (corridor) => outageOf(corridor).redispatch?.reactiveLack ?? 0),
    isAc &&
      kit.number(
        text.lowestVoltage,
        "p.u.",
        3,
        (corridor) => min(outageOf(corridor).redispatch?.operation?.voltages ?? []) ?? null,
      ),
  ];
  return table(
    kit.title("outages"),
    gravestFirst.map(({ corridor }) => corridor),
    [
      ...kit.corridor(text.outage),
      kit.result((corridor) => {
        if (breaks(outageOf(corridor))) return "fails";
        const { swingRise } = outageOf(corridor);
        if (swingRise > 0 && findingsIn(judged, outageOf(corridor)).some(overrunsSwing)) return "overrun";
        return moved(outageOf(corridor), -1) > 0 ? "redispatched" : "passes";
      }),
      ...(isCorrective(judged.model) ? corrective : frozen),
      {
        header: text.cutOffBuses,
        only: "file",
        value: (corridor) =>
          outageOf(corridor)
            .cutOffBuses.map((bus) => judged.network.buses[bus].id)
            .join(" "),
      },
    ],
  );
}

/** The heat map's numbers, for a file. */
export function heatTable(kit: ColumnKit, judged: State, label: string): Table {
  const outageOf = outagesByCorridor(judged);
  return table(
    label,
    judged.outages.map(({ corridor }) => corridor),
    [
      ...kit.corridor(kit.text.outage),
      ...activeCorridors(judged).map((corridor) =>
        kit.loading(kit.wording.names[corridor], (outage) =>
          loadingAfter(judged, outageOf(outage), corridor),
        ),
      ),
    ],
  );
}

/** Highest mean first. */
export function indexTable(kit: ColumnKit, { network, model, indices }: PlanResult): Table {
  const { text } = kit;
  const isTransport = model.network === "transport";
  const { mean, voltage } = normalisedIndices(network, indices);
  const candidates = [...mean.keys()].filter((corridor) => network.corridors[corridor].maxNew > 0);
  return table(
    text.titles.indices,
    candidates.sort((a, b) => mean[b] - mean[a]),
    [
      ...kit.corridor(),
      isTransport
        ? kit.power(text.indices.loading, (corridor) => indices.loading[corridor])
        : kit.number(text.indices.loading, "%", 1, (corridor) => 100 * indices.loading[corridor]),
      !isTransport &&
        kit.number(text.indices.self, violationUnit(model), 1, (corridor) => indices.self[corridor]),
      !isTransport &&
        kit.number(text.indices.others, violationUnit(model), 1, (corridor) => indices.others[corridor]),
      indices.voltage !== undefined &&
        kit.number(text.indices.voltage, "0–1", 3, (corridor) => voltage[corridor]),
      !isTransport && kit.number(text.indices.mean, "0–1", 3, (corridor) => mean[corridor]),
    ],
  );
}

export function differenceTable(kit: ColumnKit, network: Case, a: Plan, b: Plan): Table {
  return table(
    kit.text.titles.differences,
    [...a.keys()].filter((corridor) => a[corridor] !== b[corridor]),
    [
      ...kit.corridor(),
      kit.number("A", undefined, 0, (corridor) => a[corridor]),
      kit.number("B", undefined, 0, (corridor) => b[corridor]),
      kit.cost(
        kit.text.difference,
        (corridor) => (a[corridor] - b[corridor]) * network.corridors[corridor].cost,
      ),
    ],
  );
}
