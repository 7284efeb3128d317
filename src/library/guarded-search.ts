/**
 * A caller's search gets copies of everything, and all that it hands back is checked, so it cannot falsify a
 * result.
 */
import type { Plan } from "../case/plan";
import { refuse } from "../formats/report";
import { Objective } from "../operation/objective";
import type { Algorithm, RecordOptions, SearchContext } from "../search/algorithm";
import { type Individual, type Proposal, STOP_CHECK, type Steps } from "../search/individual";
import { checkedPlan } from "./plans";

class Guard {
  /** Kept in place, since the caller holds this array throughout. */
  readonly archive: Individual[] = [];
  private readonly archived = new WeakMap<Individual, Individual>();
  /** By a copy's indices, which `{ ...copy }` keeps. */
  private readonly originals = new WeakMap<Float32Array, Individual>();

  constructor(
    private readonly name: string,
    private readonly context: SearchContext<unknown>,
  ) {}

  plan(plan: Plan): Plan {
    return checkedPlan(this.name, this.context.network, plan);
  }

  proposal(given: Proposal): Proposal {
    const plan = this.plan(given?.plan);
    const cutoff = Number(given.cutoff);
    const { needsIndices, parent } = given;
    return {
      plan,
      needsIndices,
      parent: parent && this.originals.get(parent.indices),
      cutoff: Number.isNaN(cutoff) ? Infinity : cutoff,
    };
  }

  copy(original: Individual): Individual {
    const { plan, indices } = original;
    const copy = { ...original, plan: plan.slice(), indices: indices.slice(), activeSet: new Int32Array(0) };
    this.originals.set(copy.indices, original);
    return copy;
  }

  updateArchive(): void {
    this.archive.length = 0;
    for (const original of this.context.archive) {
      const copy = this.archived.get(original) ?? this.copy(original);
      this.archived.set(original, copy);
      this.archive.push(copy);
    }
  }

  record(population: readonly Individual[], options?: RecordOptions): boolean {
    if (!Array.isArray(population) || !population.every(Boolean))
      refuse(this.name, "record takes an array of individuals.", "record recebe um vetor de indivíduos.");
    const { limits, penalty, step } = options ?? {};
    const originals = population.map((copy) => this.originals.get(copy.indices));
    const before = originals.map((original) => original?.fitness);
    // A rise of the penalty offers the population to the archive, so then only ours may be in it.
    const known = originals.flatMap(
      (original, at) => original ?? (penalty === "rising" ? [] : population[at]),
    );
    const goesOn = this.context.record(known, {
      limits,
      penalty,
      step: step && JSON.parse(JSON.stringify(step)),
    });
    for (const [at, original] of originals.entries()) {
      if (original && original.fitness !== before[at]) population[at].fitness = original.fitness;
    }
    return goesOn;
  }
}

export function refuseSearch(name: string): never {
  return refuse(
    name,
    "search must be a generator, `*search`, and not async.",
    "search deve ser um gerador, `*search`, e não async.",
  );
}

export function refuseYield(name: string): never {
  return refuse(
    name,
    "search must yield an array, as in `yield [{ plan }]`.",
    "search deve produzir um vetor, como em `yield [{ plan }]`.",
  );
}

export function* guardedSearch(algorithm: Algorithm, context: SearchContext<never>): Steps<void> {
  const { name } = algorithm;
  const { network, model, genome, resultOf: _, ...rest } = context;
  const guard = new Guard(name, context);
  const steps = algorithm.search({
    ...rest,
    ...structuredClone({ network, model, genome }),
    objective: new Objective(structuredClone(network), model),
    archive: guard.archive,
    inspect: (plan: Plan) => structuredClone(context.inspect(guard.plan(plan))),
    record: guard.record.bind(guard),
  } as unknown as SearchContext<never>);
  if (!(Symbol.iterator in Object(steps)) || !steps.next || !steps.return) refuseSearch(name);
  try {
    for (let step = steps.next(); !step.done;) {
      if (!Array.isArray(step.value)) refuseYield(name);
      const evaluated = yield Array.from(step.value, (proposal) => guard.proposal(proposal));
      // Plans that are all known need no batch, and the run must still hear a stop.
      yield STOP_CHECK;
      guard.updateArchive();
      step = steps.next(evaluated.map((individual) => guard.copy(individual)));
    }
  } finally {
    steps.return();
  }
}
