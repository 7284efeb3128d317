/**
 * The module "aga-pet" as a user's code finds it. It runs inside the interpreter, beside that code, which can
 * tamper with it: nothing that it sends is trusted. `protocol.ts` has its messages.
 */
const SLOTS = ["sampling", "selection", "crossover", "variation", "mutation", "survival"];

let host;
let algorithm;
let context;
let steps;
/** The genetic loop that `steps` is waiting for. */
let loop;
let drawParent;

function ask(question) {
  const { value, refusal } = JSON.parse(host.ask(JSON.stringify(question)), (_, part) =>
    part?.nonFinite ? Number(part.nonFinite) : part,
  );
  if (refusal) throw new Error(refusal);
  return value;
}

// The run's one stream of random numbers, a block at a time.
let block = new Float64Array(0);
let blockNumber = -1;
let drawn = 0;

function random() {
  if (drawn === block.length) {
    block = new Float64Array(host.draws(1));
    blockNumber++;
    drawn = 0;
  }
  return block[drawn++];
}

// An individual crosses once. After that it goes by its id, so that it stays the same object.
const individuals = new Map();
const ids = new WeakMap();
/** By its indices, which `{ ...individual }` keeps. */
const origins = new WeakMap();
let lastOwnId = 0;
let bytes;

function planAt(start) {
  return new Uint8Array(bytes.slice(start, start + context.genome.width));
}

function individualOf(sent) {
  if (typeof sent === "number") return individuals.get(sent);
  const { id, planStart, indices } = sent;
  const fitness = sent.fitness ?? Infinity;
  if (!indices) return Object.assign(individuals.get(id), { fitness });
  const individual = {
    plan: planAt(planStart),
    key: sent.key,
    investment: sent.investment,
    operatingCost: sent.operatingCost ?? Infinity,
    cost: sent.cost ?? Infinity,
    fitness,
    violation: sent.violation ?? Infinity,
    indices: new Float32Array(bytes.slice(indices[0], indices[1])),
  };
  individuals.set(id, individual);
  ids.set(individual, id);
  origins.set(individual.indices, id);
  return individual;
}

/** As text, since JSON has no NaN. */
function sentPlan(plan) {
  if (ArrayBuffer.isView(plan)) return plan.join();
  if (typeof plan !== "object" || typeof plan?.length !== "number") return null;
  return Array.from(plan, (count) => (typeof count === "number" ? count : typeof count)).join();
}

function sentIndividual(individual) {
  if (!individual?.plan) return null;
  const fitness = String(individual.fitness);
  if (individuals.has(ids.get(individual))) return { id: ids.get(individual), fitness };
  const id = --lastOwnId;
  individuals.set(id, individual);
  ids.set(individual, id);
  const { plan, key, indices, investment, operatingCost, cost, violation } = individual;
  const made = {
    plan: sentPlan(plan),
    key: String(key),
    origin: origins.get(indices),
    indices: sentPlan(indices),
    figures: [investment, operatingCost, cost, violation].map(String),
  };
  return { id, fitness, made };
}

function each(list, send) {
  return Array.isArray(list) ? Array.from(list, send) : null;
}

function record(population, options) {
  const given = each(population, (individual) =>
    individual ? (origins.get(individual.indices) ?? 0) : null,
  );
  const limits = options?.limits && {
    maxGenerations: String(options.limits.maxGenerations),
    stagnation: String(options.limits.stagnation),
    stagnatesWhileInfeasible: Boolean(options.limits.stagnatesWhileInfeasible),
  };
  return ask({ about: "record", population: given, limits: limits || undefined });
}

class GeneticLoop {
  constructor(operators, given) {
    this.operators = operators;
    this.context = given;
  }
}

/** The loop runs outside the interpreter, at full speed, and calls these operators. */
export function geneticAlgorithm(name, operators, parameters) {
  const kinds = Object.entries(operators ?? {}).map(([slot, operator]) => [
    slot,
    operator ? typeof operator : "",
  ]);
  const shared = ask({ about: "genetic", name: String(name), operators: Object.fromEntries(kinds) });
  return {
    name,
    parameters: { ...shared, ...parameters },
    *search(given) {
      if (given.random !== random || given.record !== record)
        throw new Error("On the page, the genetic loop takes the run's own random and record.");
      yield new GeneticLoop(operators, given);
    },
  };
}

export function defineAlgorithm(defined) {
  return defined;
}

export function formatPlan(_network, plan) {
  return ask({ about: "formatPlan", plan: sentPlan(plan) });
}

export function parsePlan(_network, text) {
  return Uint8Array.from(ask({ about: "parsePlan", text: String(text) }));
}

function stepOf({ done, value }) {
  if (done) return { kind: "done" };
  if (value instanceof GeneticLoop) {
    loop = value;
    const used = SLOTS.filter((slot) => loop.operators[slot]);
    const lines = Object.fromEntries(used.map((slot) => [slot, loop.operators[slot].lineNumber ?? 0]));
    return {
      kind: "loop",
      lines,
      settings: loop.context.settings,
      startPlans: loop.context.startPlans.map(sentPlan),
    };
  }
  const proposals = each(value, (proposal) => ({
    plan: sentPlan(proposal?.plan),
    cutoff: String(Number(proposal?.cutoff)),
    needsIndices: proposal?.needsIndices === undefined || Boolean(proposal.needsIndices),
    parent: origins.get(proposal?.parent?.indices),
  }));
  return { kind: "plans", proposals };
}

/** Not as a method, as in the library. */
function operate(slot, ...given) {
  const operator = loop.operators[slot];
  return operator(...given, loop.context);
}

const CALLS = {
  describe() {
    const { name, parameters, search, stages } = algorithm ?? {};
    return {
      name,
      parameters,
      stages: Boolean(stages),
      line: typeof search === "function" ? (search.lineNumber ?? 0) : null,
    };
  },
  begin({ network, model, settings, genome, startPlans }) {
    context = {
      network,
      model,
      settings,
      genome: {
        width: genome.width,
        stages: genome.stages,
        genes: Int32Array.from(genome.genes),
        maxNew: Uint8Array.from(genome.maxNew),
        cost: Float64Array.from(genome.cost),
      },
      startPlans: startPlans.map((plan) => Uint8Array.from(plan)),
      archive: [],
      random,
      record,
      inspect: (plan) => ask({ about: "inspect", plan: sentPlan(plan) }),
      countEvaluation: () => void ask({ about: "countEvaluation" }),
      evaluationsLeft: () => ask({ about: "evaluationsLeft" }),
      highs: { solve: (problem, options) => ask({ about: "solve", problem: String(problem), options }) },
    };
    steps = algorithm.search(context);
    return Symbol.iterator in Object(steps) && Boolean(steps.next && steps.return);
  },
  next({ evaluated, archive }) {
    context.archive.splice(0, Infinity, ...archive.map(individualOf));
    return stepOf(steps.next(evaluated.map(individualOf)));
  },
  /** An error without a stack takes that of the `yield` at which it is thrown in. */
  locate() {
    const marker = new Error();
    delete marker.stack;
    try {
      steps.throw(marker);
    } catch {}
    return String(marker.stack);
  },
  sampling: () => sentPlan(operate("sampling")),
  selection(sent) {
    const population = sent.population.map(individualOf);
    drawParent = operate("selection", [...population]);
    // It may have scaled their fitness in place.
    return typeof drawParent === "function" ? population.map(sentIndividual) : null;
  },
  drawParent: () => sentIndividual(drawParent()),
  crossover: ({ first, second }) => each(operate("crossover", planAt(first), planAt(second)), sentPlan),
  variation: ({ plan, parent }) => each(operate("variation", planAt(plan), individualOf(parent)), sentPlan),
  mutation: ({ plan, parent }) => sentPlan(operate("mutation", planAt(plan), individualOf(parent))),
  survival: ({ parents, children }) =>
    each(operate("survival", parents.map(individualOf), children.map(individualOf)), sentIndividual),
};

export function receive(text, attached) {
  const { call, given, draws, forgotten } = JSON.parse(text);
  bytes = attached;
  for (const id of forgotten) individuals.delete(id);
  if (draws[0] !== blockNumber) block = new Float64Array(host.draws(0));
  [blockNumber, drawn] = draws;
  const value = CALLS[call](given);
  return JSON.stringify({ value, drawn });
}

export function adopt(exported) {
  algorithm = exported;
}

function clone(value) {
  if (typeof value !== "object" || value === null) return value;
  if (ArrayBuffer.isView(value)) return value.slice();
  if (value instanceof Map || value instanceof Set) return new value.constructor(clone([...value]));
  if (Array.isArray(value)) return value.map(clone);
  return Object.fromEntries(clone(Object.entries(value)));
}

function log(...parts) {
  const textOf = (part) =>
    typeof part === "object" ? (sentPlan(part) ?? JSON.stringify(part)) : String(part);
  ask({
    about: "log",
    text: parts.map((part) => (Array.isArray(part) ? JSON.stringify(part) : textOf(part))).join(" "),
  });
}

export function connect(askHost, draws) {
  host = { ask: askHost, draws };
  globalThis.console = { log, info: log, warn: log, error: log, debug: log };
  globalThis.structuredClone = clone;
}
