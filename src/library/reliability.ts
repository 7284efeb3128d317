import { InputError } from "../case/localized";
import type { Case } from "../case/model";
import { withTypicalOutages } from "../case/outage-edits";
import { hasOutageData } from "../case/outages";
import { corridorNames, formatPlan, parsePlan } from "../case/plan";
import { hasScenarios, scenariosOf } from "../case/scenarios";
import { planUpTo, stageCases } from "../case/stages";
import type { Reliability } from "../reliability/estimate";
import type { PlanIndices } from "../reliability/indices";
import { RELIABILITY_PARAMETERS, TYPICAL_PARAMETER } from "../reliability/parameters";
import { reliabilityCaveats } from "../reliability/words";
import { runReliability } from "../workers/reliability-session";
import { type Assumed, assumedIn } from "./assumed";
import { withPool, withProgress } from "./engines";
import { assertKnownOptions, readOptions, readProblem, readWorkers } from "./options";
import { readPlanText } from "./plans";

/** The indices of one plan. Energy is in MWh a year; `buses`, `corridors` and `outages` split the network's EENS. */
export interface ReliabilityFigures
  extends Omit<PlanIndices, "differenceError">,
    Pick<Reliability, "buses" | "corridors" | "status" | "states"> {
  /** Each is the circuits that are out, in plan notation; empty for all the states with none out. */
  outages: { circuits: string; eens: number; scenario?: string }[];
}

/** With stages, the figures are the last stage's, and `stages` has each one's. */
export interface ReliabilityResult extends ReliabilityFigures, Assumed {
  plan: string;
  stages?: (ReliabilityFigures & { year: number })[];
}

export interface ReliabilityOptions {
  seed?: number;
  /** The standard error to reach, in % of the network's EENS. Default 2. */
  precision?: number;
  /** Takes typical figures for the outage data that the case lacks, and says so in `assumptions`. */
  typical?: boolean;
  workers?: number;
  /** Ends the work early, with the estimate so far. Before there is one for every stage, the promise rejects. */
  signal?: AbortSignal;
  onProgress?(soFar: ReliabilityFigures & { year?: number }): void;
}

function figuresOf(
  network: Case,
  { plans, buses, corridors, outages, status, states }: Reliability,
): ReliabilityFigures {
  const { differenceError: _, ...indices } = plans[0];
  const names = corridorNames(network);
  const named = outages.map(({ circuits, eens, example }) => ({
    circuits: circuits.map(([corridor, count]) => names[corridor] + (count > 1 ? `x${count}` : "")).join(" "),
    eens,
    ...(hasScenarios(network) && { scenario: scenariosOf(network)[example.scenario].name }),
  }));
  return structuredClone({ ...indices, buses, corridors, outages: named, status, states });
}

/** How often, and by how much, a plan fails to serve the load when units and circuits fail at random. */
export async function reliability(
  given: Case,
  plan = "",
  options: ReliabilityOptions = {},
): Promise<ReliabilityResult> {
  assertKnownOptions(options, [
    ...Object.keys(RELIABILITY_PARAMETERS),
    "typical",
    "workers",
    "signal",
    "onProgress",
  ]);
  const { network: own } = readProblem(given, {});
  const network = readOptions({ typical: TYPICAL_PARAMETER }, options).typical
    ? withTypicalOutages(own)
    : own;
  const settings = readOptions(RELIABILITY_PARAMETERS, options);
  const schedule = parsePlan(network, readPlanText(plan));
  if (!hasOutageData(network)) {
    throw new InputError({
      en: "Nothing in this case can fail. Give its generators an outageRate, or its corridors a failureRate and repairHours. The option typical (--typical) assumes typical figures.",
      pt: "Nada neste caso pode falhar. Dê aos geradores uma outageRate, ou aos corredores failureRate e repairHours. A opção typical (--typical) supõe valores típicos.",
    });
  }
  const years = network.stages?.map(({ year }) => year) ?? [];
  const figures = await withPool(readWorkers(options), (pool) =>
    withProgress(options, async (signal, report) => {
      const found: ReliabilityFigures[] = [];
      for (const [stage, stageCase] of stageCases(network).entries()) {
        const spec = { network: stageCase, plans: [planUpTo(network, schedule, stage)], ...settings };
        const onProgress = (soFar: Reliability): void =>
          report({ ...figuresOf(stageCase, soFar), ...(years.length > 0 && { year: years[stage] }) });
        const result = await runReliability(pool, spec, { signal, onProgress });
        if (!result) break;
        found.push(figuresOf(stageCase, result));
      }
      return found;
    }),
  );
  if (figures.length < Math.max(1, years.length)) throw options.signal?.reason;
  const { assumptions = [] } = assumedIn(network);
  assumptions.push(...reliabilityCaveats(network).map(({ en }) => en));
  return {
    plan: formatPlan(network, schedule),
    ...figures[figures.length - 1],
    ...(years.length > 0 && { stages: figures.map((each, stage) => ({ year: years[stage], ...each })) }),
    ...(assumptions.length > 0 && { assumptions }),
  };
}
