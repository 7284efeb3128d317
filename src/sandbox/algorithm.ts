/** A module in the sandbox, as an algorithm of the library's: the same checks, the same guard and the same loop. */
import { InputError, UserError } from "../case/localized";
import { lineOf, refuse } from "../formats/report";
import { refuseSearch, refuseYield } from "../library/guarded-search";
import { readOptions, readSearch } from "../library/options";
import { geneticAlgorithm, ownAlgorithm } from "../library/own-algorithm";
import { checkedPlan } from "../library/plans";
import type { Algorithm, SearchContext } from "../search/algorithm";
import type { Individual, Proposal, Steps } from "../search/individual";
import type { GeneticSettings, Operators } from "../search/operators/operators";
import { readOwnAlgorithm } from "../search/parameters";
import { AGA_PET_PARAMETERS } from "../search/parameters/genetic";
import type { CodeRunner } from "../workers/own-code";
import { CodeError, lineIn } from "./interpreter";
import * as protocol from "./protocol";
import { Sandbox } from "./sandbox";

type Context = SearchContext<never>;
type StepOf<Kind> = Extract<protocol.Step, { kind: Kind }>;

const { readPlan } = protocol;

/** What they return is still to be checked, which `geneticAlgorithm` does. */
function operatorsIn(sandbox: Sandbox, entered: (slot: string) => void): Operators {
  const { crossing } = sandbox;
  const call: Sandbox["call"] = (slot, given, schema) => {
    entered(slot === "drawParent" ? "selection" : slot);
    return sandbox.call(slot, given, schema);
  };
  const child = (plan: Uint8Array, parent: Individual): object => ({
    plan: crossing.attach(plan),
    parent: crossing.send(parent),
  });
  return {
    sampling: () => readPlan(call("sampling", {}, protocol.plan)),
    selection(population) {
      const scaled = call("selection", { population: crossing.sendAll(population) }, protocol.individuals);
      for (const sent of scaled ?? []) crossing.take(sent);
      return (scaled &&
        (() => crossing.take(call("drawParent", {}, protocol.individual)))) as () => Individual;
    },
    crossover(first, second) {
      const given = { first: crossing.attach(first), second: crossing.attach(second) };
      return call("crossover", given, protocol.plans)?.map(readPlan) as [Uint8Array, Uint8Array];
    },
    variation: (plan, parent) =>
      call("variation", child(plan, parent), protocol.plans)?.map(readPlan) as Uint8Array[],
    mutation: (plan, parent) => readPlan(call("mutation", child(plan, parent), protocol.plan)),
    survival(parents, children) {
      const given = { parents: crossing.sendAll(parents), children: crossing.sendAll(children) };
      return call("survival", given, protocol.individuals)?.map((sent) =>
        crossing.take(sent),
      ) as Individual[];
    },
  };
}

class SandboxedSearch {
  constructor(
    private readonly sandbox: Sandbox,
    private readonly name: string,
    /** Where the code was last entered: the place of a fault that has none of its own. */
    private line: number,
  ) {}

  *run(context: Context, settings: object): Steps<void> {
    const { sandbox, name } = this;
    const { crossing } = sandbox;
    const { network, model, genome } = context;
    const lists = { genes: [...genome.genes], maxNew: [...genome.maxNew], cost: [...genome.cost] };
    const startPlans = context.startPlans.map((plan) => [...plan]);
    try {
      sandbox.serve(context);
      const given = { network, model, settings, genome: { ...genome, ...lists }, startPlans };
      if (!sandbox.call("begin", given, protocol.flag)) refuseSearch(name);
      for (let evaluated: Individual[] = []; ;) {
        const told = { archive: crossing.sendAll(context.archive), evaluated: crossing.sendAll(evaluated) };
        const step = sandbox.call("next", told, protocol.step);
        if (step.kind === "done") return;
        evaluated =
          step.kind === "loop" ? yield* this.loop(context, step) : yield this.proposals(context, step);
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const line = (error instanceof CodeError && error.line) || this.line;
      // The library's messages start with the name too.
      const [en, pt] = [error.text.en, error.text.pt].map((text) =>
        text.startsWith(name) ? text.slice(name.length).replace(/^[,:] /, "") : text,
      );
      refuse(line > 0 ? lineOf(name, line) : name, en, pt);
    }
  }

  private *loop(context: Context, { lines, settings, startPlans }: StepOf<"loop">): Steps<Individual[]> {
    const { sandbox, name } = this;
    const all = operatorsIn(sandbox, (slot) => {
      this.line = lines[slot];
    });
    const operators = Object.fromEntries(Object.entries(all).filter(([slot]) => slot in lines));
    yield* geneticAlgorithm(name, operators).search({
      ...context,
      settings: readOptions(AGA_PET_PARAMETERS, settings) as GeneticSettings,
      startPlans: startPlans.map((plan) => checkedPlan(name, context.network, readPlan(plan))),
      random: sandbox.draws.random,
    });
    return [];
  }

  private proposals({ network }: Context, { proposals }: StepOf<"plans">): Proposal[] {
    const { sandbox, name } = this;
    try {
      return (proposals ?? refuseYield(name)).map(({ plan, cutoff, needsIndices, parent }) => ({
        plan: checkedPlan(name, network, readPlan(plan)),
        cutoff: Number(cutoff),
        needsIndices,
        parent: sandbox.crossing.find(parent),
      }));
    } catch (error) {
      this.line = lineIn(sandbox.call("locate", {}, protocol.stack)) ?? this.line;
      throw error;
    }
  }
}

function algorithmIn(sandbox: Sandbox): Algorithm {
  const { name, parameters, stages, line } = sandbox.call("describe", {}, protocol.description);
  if (line === null)
    throw new CodeError({
      en: "the code must end in `export default geneticAlgorithm(…)` or `export default defineAlgorithm(…)`, with a search.",
      pt: "o código deve terminar em `export default geneticAlgorithm(…)` ou `export default defineAlgorithm(…)`, com um search.",
    });
  const algorithm = {
    name,
    parameters,
    stages,
    search: (context: Context) =>
      new SandboxedSearch(sandbox, algorithm.name, line).run(
        context,
        readSearch(context.settings, algorithm),
      ),
  } as unknown as Algorithm;
  const guarded = ownAlgorithm(algorithm) as Algorithm;
  if (Object.hasOwn(guarded.parameters, "maxEvaluations"))
    refuse(
      guarded.name,
      "a parameter cannot be called maxEvaluations, which every run has.",
      "um parâmetro não pode se chamar maxEvaluations, que toda execução tem.",
    );
  return guarded;
}

export const SANDBOX: CodeRunner = {
  async describe(source) {
    try {
      const { name, parameters } = algorithmIn(await Sandbox.open(source, {}));
      const own = readOwnAlgorithm({ name, parameters, source });
      // Every default must be within its range.
      readSearch({}, { name, parameters } as Algorithm);
      return { own };
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      return { fault: error.text, line: error instanceof CodeError ? error.line : undefined };
    }
  },

  async load({ name, source }, { newSolver, whileBusy }) {
    const highs = /\bhighs\b/.test(source) ? await newSolver() : undefined;
    try {
      return algorithmIn(await Sandbox.open(source, { highs, whileBusy }));
    } catch (error) {
      if (!(error instanceof CodeError)) throw error;
      return refuse(error.line ? lineOf(name, error.line) : name, error.text.en, error.text.pt);
    }
  },
};
