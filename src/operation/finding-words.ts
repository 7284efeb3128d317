/** The one wording of findings, for the page, the marks and the command line. */
import type { Language } from "../case/localized";
import type { Case } from "../case/model";
import { scenarioTitle } from "../case/titles";
import { FEASIBILITY_TOLERANCE } from "./evaluation";
import { type Finding, overrunsSwing } from "./findings";

/** What a clause is made of. `mood` picks what a plan does, or what it would do without a circuit. */
type Parts = Record<"power" | "buses" | "at" | "behind" | "outage" | "overloads", string> & {
  mood(does: string, wouldDo: string): string;
};
type Clause = (parts: Parts) => string;

/** Clauses start in lower case and have no full stop. */
const EN = {
  buses: (names: string, count: number) => `${count === 1 ? "bus" : "buses"} ${names}`,
  more: (count: number) => `and ${count} more`,
  at: (buses: string) => ` at ${buses}`,
  behind: (corridors: string) => `, behind ${corridors} at full rating`,
  by: (power: string, corridor = "the rest of that corridor") => `${corridor} by ${power}`,
  scenario: (name: string) => `in scenario “${name}”, `,
  year: (year: number) => `in ${year}, `,
  overBudget: (invested: string, amount: string, budget: string, mood: Parts["mood"]) =>
    `the plan ${mood("invests", "would invest")} ${invested}, which is ${amount} over the budget of ${budget}`,
  onlyCause: ". The budget is the only cause: the network passes",
  without: (circuits: number): string => (circuits > 1 ? "with one fewer, " : "without it, "),
  andLosses: (power: string) => `, besides ${power} of line losses left unsupplied`,
  swing: (bus: number, output: string) => `. The swing, bus ${bus}, makes that up and gives ${output}`,
  overrun: (capacity: string) => `, though it has only ${capacity}: the model sets it no limit`,
  moreFailures: (count: number) => `And ${count} more ${count === 1 ? "failure" : "failures"}.`,
  isPaid: ". Under total cost, that shed is paid for and is no violation",
  moreShedding: (count: number) => ` Other scenarios that shed: ${count}.`,
  clauses: {
    shed: ({ power, at, behind, mood }) =>
      mood(`with every circuit in service, ${power} is shed${at}`, `${power} would be shed${at}`) + behind,
    losses: ({ power, mood }) => `${power} of line losses ${mood("is", "would be")} left unsupplied`,
    spill: ({ power, at, mood }) =>
      `${power} that must be generated${at} ${mood("has", "would have")} nowhere to go`,
    islanding: ({ outage, buses, power, mood }) =>
      `losing ${outage} ${mood("cuts", "would cut")} off ${buses} and ${mood("sheds", "shed")} ${power}`,
    overload: ({ outage, overloads, mood }) =>
      `losing a circuit of ${outage} ${mood("overloads", "would overload")} ${overloads}`,
    outageShed: ({ outage, power, at, behind, mood }) =>
      `losing a circuit of ${outage} ${mood("sheds", "would shed")} ${power}${at}${behind}, even after redispatch`,
    outageSpill: ({ outage, power, at, mood }) =>
      `losing a circuit of ${outage} ${mood("leaves", "would leave")} ${power}${at} with nowhere to go, even after redispatch`,
    generationCutOff: ({ outage, buses, power }) =>
      `losing ${outage} cuts off ${buses}, which sent ${power} to the rest`,
    failsAtLeastCost: ({ power }) =>
      `this verdict rests on the dispatch that best withstands outages. Dispatched at least cost, the plan fails by ${power}`,
    reactiveLack: ({ power, at, mood }) =>
      `${power} of reactive power ${mood("is", "would be")} lacking${at}`,
    reactiveSurplus: ({ power, at, mood }) =>
      `${power} of surplus reactive power ${mood("must", "would have to")} be absorbed${at}`,
    outageReactiveLack: ({ outage, power, at, mood }) =>
      `losing a circuit of ${outage} ${mood("leaves", "would leave")} ${power} lacking${at}`,
    outageReactiveSurplus: ({ outage, power, at, mood }) =>
      `losing a circuit of ${outage} ${mood("leaves", "would leave")} ${power} to be absorbed${at}`,
    noneFound: () =>
      "in AC this means that no operating point was found, which does not prove that there is none",
  } satisfies Record<Exclude<Finding["kind"], "paidShed" | "overBudget"> | "losses", Clause>,
};

const PT: typeof EN = {
  buses: (names, count) => `${count === 1 ? "barra" : "barras"} ${names}`,
  more: (count) => `e mais ${count}`,
  at: (buses) => ` (${buses})`,
  behind: (corridors) => `, com ${corridors} no limite`,
  by: (power, corridor = "os restantes") => `${corridor} em ${power}`,
  scenario: (name) => `no cenário “${name}”, `,
  year: (year) => `em ${year}, `,
  overBudget: (invested, amount, budget, mood) =>
    `o plano ${mood("investe", "investiria")} ${invested}, ${amount} acima do orçamento de ${budget}`,
  onlyCause: ". O orçamento é a única causa: a rede passa",
  without: (circuits) => (circuits > 1 ? "com um a menos, " : "sem ele, "),
  andLosses: (power) => `, além de ${power} de perdas nas linhas sem suprimento`,
  swing: (bus, output) => `. A barra de referência, ${bus}, cobre a falta e gera ${output}`,
  overrun: (capacity) => `, embora só tenha ${capacity}: o modelo não lhe impõe limite`,
  moreFailures: (count) => `E mais ${count} ${count === 1 ? "falha" : "falhas"}.`,
  isPaid: ". No custo total, esse corte é pago e não é violação",
  moreShedding: (count) => ` Outros cenários com corte: ${count}.`,
  clauses: {
    shed: ({ power, at, behind, mood }) =>
      `${mood("com todos os circuitos em serviço, há", "haveria")} corte de ${power}${at}${behind}`,
    losses: ({ power, mood }) => `${power} de perdas nas linhas ${mood("ficam", "ficariam")} sem suprimento`,
    spill: ({ power, at, mood }) =>
      `${power} de geração obrigatória não ${mood("têm", "teriam")} para onde ir${at}`,
    islanding: ({ outage, at, power, mood }) =>
      `a perda de ${outage} ${mood("ilha", "ilharia")} parte da rede${at} e ${mood("corta", "cortaria")} ${power}`,
    overload: ({ outage, overloads, mood }) =>
      `a perda de um circuito de ${outage} ${mood("sobrecarrega", "sobrecarregaria")} ${overloads}`,
    outageShed: ({ outage, power, at, behind, mood }) =>
      `a perda de um circuito de ${outage} ${mood("corta", "cortaria")} ${power}${at}${behind}, mesmo com redespacho`,
    outageSpill: ({ outage, power, at, mood }) =>
      `a perda de um circuito de ${outage} ${mood("deixa", "deixaria")} ${power} sem ter para onde ir${at}, mesmo com redespacho`,
    generationCutOff: ({ outage, at, power }) =>
      `a perda de ${outage} ilha parte da rede${at}, que enviava ${power} ao restante`,
    failsAtLeastCost: ({ power }) =>
      `este veredito supõe o despacho que melhor resiste às contingências. Com o despacho de menor custo, o plano falha por ${power}`,
    reactiveLack: ({ power, at, mood }) => `${mood("faltam", "faltariam")} ${power} de potência reativa${at}`,
    reactiveSurplus: ({ power, at, mood }) =>
      `${mood("sobram", "sobrariam")} ${power} de potência reativa a absorver${at}`,
    outageReactiveLack: ({ outage, power, at, mood }) =>
      `na perda de um circuito de ${outage}, ${mood("faltam", "faltariam")} ${power}${at}`,
    outageReactiveSurplus: ({ outage, power, at, mood }) =>
      `na perda de um circuito de ${outage}, ${mood("sobram", "sobrariam")} ${power} a absorver${at}`,
    noneFound: () =>
      "em AC, isso quer dizer que nenhum ponto de operação foi encontrado, o que não prova que não exista",
  },
};

const MOST_BUSES_NAMED = 6;
const MOST_OVERLOADS_NAMED = 2;
const MOST_LIMITS_NAMED = 3;

export interface FindingWords {
  /** The first few, and a count of the rest. */
  list(items: readonly (string | number)[], most: number): string;
  /** With `circuits`, it says what would happen without one of so many new circuits. */
  sentence(finding: Finding, circuits?: number): string;
  /** The first `most` violations, the worst outage in any case, and a count of the rest. */
  failures(findings: readonly Finding[], most: number): string[];
  /** What belongs beside a verdict: paid shed, and what its passing or failing rests on. */
  caveats(findings: readonly Finding[]): string[];
}

export function findingWords(
  network: Case,
  language: Language,
  power = (megawatts: number): string =>
    `${megawatts.toLocaleString(language, { maximumFractionDigits: megawatts < 1 ? 3 : 1, useGrouping: false })} MW`,
): FindingWords {
  const words = { en: EN, pt: PT }[language];
  const money = (cost: number): string =>
    `${cost.toLocaleString(language, { maximumSignificantDigits: 9, useGrouping: false })} ${network.costUnit}`.trim();
  const list: FindingWords["list"] = (items, most) =>
    items.length <= most + 1
      ? items.join(", ")
      : `${items.slice(0, most).join(", ")} ${words.more(items.length - most)}`;

  function clauseOf(finding: Finding, mood: Parts["mood"]): string {
    if (finding.kind === "overBudget") {
      const { invested, amount, budget, onlyCause } = finding;
      const cause = onlyCause ? mood(words.onlyCause, "") : "";
      return words.overBudget(money(invested), money(amount), money(budget), mood) + cause;
    }
    const ids = "buses" in finding ? finding.buses : [];
    const buses = words.buses(list(ids, MOST_BUSES_NAMED), ids.length);
    const outage = "outage" in finding ? finding.outage : "";
    const each = ("overloads" in finding ? finding.overloads : []).map(({ corridor, amount }) =>
      words.by(power(amount), corridor === outage ? undefined : corridor),
    );
    const [at, overloads] = [ids.length > 0 ? words.at(buses) : "", list(each, MOST_OVERLOADS_NAMED)];
    const limiting = ("behind" in finding && finding.behind) || [];
    const behind = limiting.length > 0 ? words.behind(list(limiting, MOST_LIMITS_NAMED)) : "";
    const amount = power(finding.amount).replace("MW", finding.unit);
    const parts = { power: amount, buses, at, behind, outage, overloads, mood };
    if ("losses" in finding) {
      const { amount, losses } = finding;
      if (ids.length === 0) return words.clauses.losses(parts);
      const unsupplied = losses < FEASIBILITY_TOLERANCE ? "" : words.andLosses(power(losses));
      return words.clauses.shed({ ...parts, power: power(amount - losses) }) + unsupplied;
    }
    if (!("swing" in finding)) return words.clauses[finding.kind](parts);
    const { bus, output, capacity } = finding.swing;
    const overrun = overrunsSwing(finding) ? words.overrun(power(capacity)) : "";
    return words.clauses.generationCutOff(parts) + words.swing(bus, power(output)) + overrun;
  }

  function sentence(finding: Finding, circuits?: number): string {
    const { scenario, year, kind } = finding;
    const text =
      (circuits && kind !== "overBudget" ? words.without(circuits) : "") +
      (year === undefined || kind === "noneFound" ? "" : words.year(year)) +
      (scenario === undefined ? "" : words.scenario(scenarioTitle(network, scenario, language))) +
      clauseOf(finding, (does, wouldDo) => (circuits ? wouldDo : does)) +
      (kind === "paidShed" ? words.isPaid : "");
    return `${text[0].toUpperCase()}${text.slice(1)}.`;
  }

  return {
    list,
    sentence,
    failures(findings, most) {
      const all = findings.filter(({ violation }) => violation);
      const worstOutage = all.find((finding) => "outage" in finding);
      const named = all.filter((finding, at) => at < most || finding === worstOutage);
      const rest = all.length - named.length;
      // Of several budgets that are passed, only the last says that the network is not at fault.
      const said = named.map((finding, at) =>
        sentence(
          finding.kind === "overBudget" && at < named.length - 1 ? { ...finding, onlyCause: false } : finding,
        ),
      );
      return [...said, ...(rest > 0 ? [words.moreFailures(rest)] : [])];
    },
    caveats(findings) {
      const [paid, ...others] = findings.filter(({ kind }) => kind === "paidShed");
      const restsOn = findings.some(({ violation }) => violation)
        ? [findings.find(({ kind }) => kind === "noneFound")]
        : [findings.find(({ kind }) => kind === "failsAtLeastCost"), findings.find(overrunsSwing)];
      return [
        ...(paid ? [sentence(paid) + (others.length > 0 ? words.moreShedding(others.length) : "")] : []),
        ...restsOn.flatMap((finding) => (finding ? sentence(finding) : [])),
      ];
    },
  };
}
