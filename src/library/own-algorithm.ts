/** A caller's own algorithms and operators, and the checks between them and the engine. */
import { InputError } from "../case/localized";
import type { Case } from "../case/model";
import type { Plan } from "../case/plan";
import { refuse } from "../formats/report";
import type { Algorithm, SearchContext } from "../search/algorithm";
import { geneticLoop } from "../search/genetic";
import type { Individual } from "../search/individual";
import { type Operators, PAPER_OPERATORS } from "../search/operators/operators";
import { ALGORITHMS, type ParameterRules, type SettingsOf } from "../search/parameters";
import { AGA_PET_PARAMETERS } from "../search/parameters/genetic";
import { guardedSearch } from "./guarded-search";
import { assertKnownOptions, MODEL_OPTIONS, refuseOption } from "./options";
import { checkedPlan } from "./plans";

/** A parameter is passed among the options of `run` and `study`, so it cannot take one of their names. */
const RESERVED = [
  // Algorithms had parameters of this name before it was an option.
  ...Object.keys(MODEL_OPTIONS).filter((key) => key !== "network"),
  ..."algorithm algorithms onProgress plan populations preset runs seed signal sweep".split(" "),
];

function assertAlgorithm(algorithm: Algorithm): void {
  const { name, parameters, search } = algorithm ?? {};
  if (typeof name !== "string" || name === "" || typeof search !== "function" || !parameters) {
    throw new InputError({
      en: "An algorithm must be a built-in name, or an object with name, parameters and search.",
      pt: "Um algoritmo deve ser um nome embutido, ou um objeto com name, parameters e search.",
    });
  }
  if ((ALGORITHMS as readonly string[]).includes(name))
    refuse(name, "a built-in algorithm has this name.", "um algoritmo embutido tem esse nome.");
  const taken = Object.keys(parameters).find((key) => RESERVED.includes(key));
  if (taken)
    refuse(
      name,
      `a parameter cannot be called ${taken}, which is an option.`,
      `um parâmetro não pode se chamar ${taken}, que é uma opção.`,
    );
  for (const [key, rule] of Object.entries(parameters)) {
    if (
      rule?.kind === "choice"
        ? Array.isArray(rule.choices) && rule.choices.every(Boolean)
        : rule && typeof rule === "object"
    )
      continue;
    refuse(
      name,
      `the parameter ${key} needs a kind, a default, and its min and max or its choices.`,
      `o parâmetro ${key} precisa de kind, default, e min e max ou choices.`,
    );
  }
}

/** The caller's algorithm as the engine may run it; `undefined` for a name. */
export function ownAlgorithm(algorithm: string | Algorithm | undefined): Algorithm | undefined {
  if (algorithm === undefined || typeof algorithm === "string") return undefined;
  assertAlgorithm(algorithm);
  return { ...algorithm, search: (context) => guardedSearch(algorithm, context as SearchContext<never>) };
}

/** Checks an algorithm, and gives `context.settings` the types of its parameters. */
export function defineAlgorithm<const Table extends ParameterRules>(
  algorithm: Algorithm<Table>,
): Algorithm<Table> {
  assertAlgorithm(algorithm as Algorithm);
  return algorithm;
}

/** Each operator gets plans that it may change, and what it returns is checked. */
function checkedOperators(name: string, own: Partial<Operators>, network: Case): Operators {
  const operators = { ...PAPER_OPERATORS };
  const { sampling, selection, crossover, variation, mutation, survival } = own;
  const check =
    (slot: string) =>
    (plan: Plan): Plan =>
      checkedPlan(`${name}, ${slot}`, network, plan);
  function some<Item>(slot: string, items: Item[], least: number): Item[] {
    if (Array.isArray(items) && items.length >= least) return items;
    return refuse(
      `${name}, ${slot}`,
      `it must return an array of at least ${least}.`,
      `deve retornar um vetor de pelo menos ${least}.`,
    );
  }
  if (sampling) operators.sampling = (context) => check("sampling")(sampling(context));
  function individual(slot: string, given: Individual): Individual {
    return given?.plan
      ? given
      : refuse(`${name}, ${slot}`, "it must give individuals.", "deve fornecer indivíduos.");
  }
  if (selection) {
    operators.selection = (population, context) => {
      const draw = selection([...population], context);
      if (typeof draw === "function") return () => individual("selection", draw());
      return refuse(`${name}, selection`, "it must return a function.", "deve retornar uma função.");
    };
  }
  if (crossover) {
    operators.crossover = (first, second, context) =>
      some("crossover", crossover(first.slice(), second.slice(), context), 2).map(check("crossover")) as [
        Plan,
        Plan,
      ];
  }
  if (variation) {
    operators.variation = (plan, parent, context) =>
      some("variation", variation(plan.slice(), parent, context), 1).map(check("variation"));
  }
  if (mutation)
    operators.mutation = (plan, parent, context) =>
      check("mutation")(mutation(plan.slice(), parent, context));
  if (survival)
    operators.survival = (parents, children, context) =>
      some("survival", survival(parents, children, context), 1).map((one) => individual("survival", one));
  return operators;
}

/** AGA-PET, with its parameters, and with the given operators in place of its own. They may have more `parameters`. */
export function geneticAlgorithm<const Table extends ParameterRules = Record<never, never>>(
  name: string,
  operators: Partial<Operators<NoInfer<SettingsOf<Table>>>>,
  parameters?: Table,
): Algorithm<typeof AGA_PET_PARAMETERS & Table>;
export function geneticAlgorithm(
  name: string,
  operators: Partial<Operators>,
  parameters?: ParameterRules,
): Algorithm<typeof AGA_PET_PARAMETERS> {
  assertKnownOptions(operators, Object.keys(PAPER_OPERATORS));
  for (const [slot, operator] of Object.entries(operators)) {
    if (operator && typeof operator !== "function")
      refuseOption(slot, "must be a function", "deve ser uma função");
  }
  return defineAlgorithm({
    name,
    parameters: { ...structuredClone(AGA_PET_PARAMETERS), ...parameters },
    search: (context) =>
      geneticLoop(context, checkedOperators(name, operators, structuredClone(context.network))),
  });
}
