/** What would doom a run on a valid case, found without solving anything. */
import { type OddFigure, oddFigures } from "./assumptions";
import type { Localized } from "./localized";
import { busIndices, type Case, emergencyRating, type ModelSettings, normalRating } from "./model";
import { caseIn, hasScenarios, scenariosOf } from "./scenarios";
import { caseAt, stageCases } from "./stages";

export interface Warning {
  kind:
    | "shortfall"
    | "losses"
    | "surplus"
    | "unreachable"
    | "bottleneck"
    | "insecure"
    | "equal-costs"
    | "no-candidates"
    | "no-load"
    | OddFigure["kind"]
    | "free-generation";
  text: Localized;
  /** Indices into `buses`, where the warning has a place. */
  buses: number[];
}

const TOLERANCE_MW = 1e-3;
/** Transmission losses are seldom a smaller share of the load. */
const USUAL_LOSS_SHARE = 0.02;
const BUSES_NAMED = 6;

const FORMATS = { en: new Intl.NumberFormat("en-US"), pt: new Intl.NumberFormat("pt-BR") };

function power(megawatts: number): Localized {
  return { en: `${FORMATS.en.format(megawatts)} MW`, pt: `${FORMATS.pt.format(megawatts)} MW` };
}

function nameBuses(network: Case, buses: number[]): Localized {
  const ids = buses.slice(0, BUSES_NAMED).map((bus) => network.buses[bus].id);
  const list = ids.join(", ") + (buses.length > BUSES_NAMED ? "…" : "");
  return buses.length === 1
    ? { en: `bus ${list}`, pt: `barra ${list}` }
    : { en: `buses ${list}`, pt: `barras ${list}` };
}

/** A bus with every candidate built. Powers are MW. */
interface Site {
  load: number;
  pmax: number;
  pmin: number;
  neighbours: number[];
  circuits: number;
  lossy: boolean;
  /** What its circuits can carry together. */
  intake: number;
  emergencyIntake: number;
  /** The emergency rating of the largest circuit that N-1 takes out. */
  largestOutage: number;
}

function sitesOf(network: Case): Site[] {
  const indices = busIndices(network);
  const index = (id: number): number => indices.get(id) as number;
  const sites = network.buses.map(
    ({ load }): Site => ({
      load,
      pmax: 0,
      pmin: 0,
      neighbours: [],
      circuits: 0,
      lossy: false,
      intake: 0,
      emergencyIntake: 0,
      largestOutage: 0,
    }),
  );
  for (const unit of network.generators) {
    sites[index(unit.bus)].pmax += unit.pmax;
    sites[index(unit.bus)].pmin += unit.pmin ?? 0;
  }
  for (const corridor of network.corridors) {
    const circuits = corridor.existing + corridor.maxNew;
    if (circuits === 0) continue;
    // A finite stand-in for "unrated" lets one circuit be subtracted again.
    const emergency = Math.min(emergencyRating(corridor), 1e13);
    const ends = [index(corridor.from), index(corridor.to)];
    ends.forEach((bus, end) => {
      const site = sites[bus];
      site.neighbours.push(ends[1 - end]);
      site.circuits += circuits;
      site.lossy ||= corridor.resistance > 0;
      site.intake += circuits * normalRating(corridor);
      site.emergencyIntake += circuits * emergency;
      if (corridor.contingency !== false) site.largestOutage = Math.max(site.largestOutage, emergency);
    });
  }
  return sites;
}

function islandsOf(sites: Site[]): number[][] {
  const seen = new Set<number>();
  return [...sites.keys()].flatMap((start) => {
    if (seen.has(start)) return [];
    const island = new Set([start]);
    for (const bus of island) {
      seen.add(bus);
      for (const neighbour of sites[bus].neighbours) island.add(neighbour);
    }
    return [[...island].sort((a, b) => a - b)];
  });
}

function total(sites: Site[], buses: number[], quantity: "load" | "pmax" | "pmin"): number {
  return buses.reduce((sum, bus) => sum + sites[bus][quantity], 0);
}

function checkBalance(network: Case, model: ModelSettings, sites: Site[], island: number[]): Warning[] {
  const [load, pmax, pmin] = (["load", "pmax", "pmin"] as const).map((key) => total(sites, island, key));
  const whole = island.length === sites.length;
  const names = nameBuses(network, island);
  const warn = (kind: Warning["kind"], { en, pt }: Localized): Warning[] => [
    {
      kind,
      buses: whole ? [] : island,
      text: whole ? { en, pt } : { en: `Island of ${names.en}: ${en}`, pt: `Ilha (${names.pt}): ${pt}` },
    },
  ];
  const [demand, most, least] = [power(load), power(pmax), power(pmin)];
  const lossy = model.losses && island.some((bus) => sites[bus].lossy);
  const imports = island.some((bus) => sites[bus].load > sites[bus].pmax);

  if (load > pmax + TOLERANCE_MW) {
    return warn("shortfall", {
      en: `Generation (${most.en}) is less than the load (${demand.en}), so every plan sheds load. Add generation or lower the load.`,
      pt: `A geração (${most.pt}) é menor que a carga (${demand.pt}), e todo plano corta carga. Acrescente geração ou reduza a carga.`,
    });
  }
  if (lossy && imports && pmax < load * (1 + USUAL_LOSS_SHARE)) {
    return warn("losses", {
      en: `Generation (${most.en}) leaves too little over the load (${demand.en}) for the losses, which are usually 2% or more. Add generation or turn losses off.`,
      pt: `A geração (${most.pt}) deixa pouca folga sobre a carga (${demand.pt}) para as perdas, que costumam ser de 2% ou mais. Acrescente geração ou desligue as perdas.`,
    });
  }
  if (pmin > load * (lossy ? 1 + USUAL_LOSS_SHARE : 1) + TOLERANCE_MW) {
    return warn("surplus", {
      en: `The least that can be generated (${least.en}) is more than the net load (${demand.en}), and spilled power counts as a violation. Lower pmin or the fixed injections.`,
      pt: `O mínimo que se pode gerar (${least.pt}) é maior que a carga líquida (${demand.pt}), e a sobra conta como violação. Reduza pmin ou as injeções fixas.`,
    });
  }
  return [];
}

function checkSupply(network: Case, model: ModelSettings, sites: Site[]): Warning[] {
  const islands = islandsOf(sites);
  const supplies = (bus: number): boolean => sites[bus].pmax > 0 || sites[bus].load < 0;
  if (![...sites.keys()].some(supplies)) return checkBalance(network, model, sites, [...sites.keys()]);

  const supplied = islands.filter((island) => island.some(supplies));
  const reached = new Set(supplied.flat());
  const need = (bus: number): number => sites[bus].load - sites[bus].pmax - TOLERANCE_MW;
  const needy = [...sites.keys()].filter((bus) => need(bus) > 0);
  const starved = (bus: number): boolean => need(bus) > sites[bus].intake;
  const exposed = (bus: number): boolean => {
    const { circuits, emergencyIntake, largestOutage } = sites[bus];
    // Cut off, the swing takes up its own load; with redispatch each island must balance by itself.
    if (model.dispatch !== "corrective" && circuits === 1 && network.buses[bus].id === network.swingBus)
      return false;
    return model.n1 && largestOutage > 0 && need(bus) > emergencyIntake - largestOutage;
  };
  const at = (
    kind: Warning["kind"],
    holds: (bus: number) => boolean,
    say: (names: Localized) => Localized,
  ): Warning[] => {
    const buses = needy.filter(holds);
    return buses.length === 0 ? [] : [{ kind, buses, text: say(nameBuses(network, buses)) }];
  };

  return [
    ...at(
      "unreachable",
      (bus) => !reached.has(bus),
      ({ en, pt }) => ({
        en: `No existing or candidate circuit leads from a generator to the load at ${en}, so every plan sheds it. Add a corridor, or allow new circuits in one.`,
        pt: `Nenhum circuito existente ou candidato leva de um gerador até a carga (${pt}), e todo plano a corta. Acrescente um corredor, ou permita circuitos novos em algum.`,
      }),
    ),
    ...supplied.flatMap((island) => checkBalance(network, model, sites, island)),
    ...at(
      "bottleneck",
      (bus) => reached.has(bus) && starved(bus),
      ({ en, pt }) => ({
        en: `The load at ${en} is more than its corridors can carry, even with every candidate built. Allow more circuits or raise their capacity.`,
        pt: `A carga (${pt}) é maior do que seus corredores transportam, mesmo com todos os candidatos construídos. Permita mais circuitos ou aumente a capacidade.`,
      }),
    ),
    ...at(
      "insecure",
      (bus) => reached.has(bus) && !starved(bus) && exposed(bus),
      ({ en, pt }) => ({
        en: `The load at ${en} cannot be served with one circuit out, even with every candidate built. Allow more circuits or turn N-1 off.`,
        pt: `A carga (${pt}) não pode ser atendida com um circuito fora, mesmo com todos os candidatos construídos. Permita mais circuitos ou desligue o N-1.`,
      }),
    ),
  ];
}

const EQUAL_COSTS: Localized = {
  en: "All generators cost the same, so the least-cost dispatch is settled by their order in the table, and N-1 may reject every plan. Give them different costs or use the secure dispatch.",
  pt: "Todos os geradores têm o mesmo custo, então o despacho de menor custo é decidido pela ordem da tabela, e o N-1 pode rejeitar todos os planos. Dê custos diferentes a eles ou use o despacho seguro.",
};
const NO_CANDIDATES: Localized = {
  en: "No corridor can take a new circuit, so there is nothing to plan.",
  pt: "Nenhum corredor aceita circuito novo, então não há o que planejar.",
};
const NO_LOAD: Localized = {
  en: "No bus has a load yet, so nothing needs to be built.",
  pt: "Nenhuma barra tem carga ainda, então nada precisa ser construído.",
};

const FREE_GENERATION: Localized = {
  en: "No generator has a cost, so generation adds nothing to the operating cost. Give costs in the table of generators.",
  pt: "Nenhum gerador tem custo, então a geração nada soma ao custo de operação. Informe os custos na tabela de geradores.",
};

/** A warning of one kind and place is given once, for the first scenario that has it. */
function checkScenarios(network: Case, model: ModelSettings): Warning[] {
  if (!hasScenarios(network)) return checkSupply(network, model, sitesOf(network));
  const found = new Map<string, { warning: Warning; names: string[] }>();
  for (const scenario of scenariosOf(network)) {
    for (const warning of checkScenarios(caseIn(network, scenario), model)) {
      const key = `${warning.kind} ${warning.buses}`;
      found.set(key, {
        warning: found.get(key)?.warning ?? warning,
        names: [...(found.get(key)?.names ?? []), scenario.name],
      });
    }
  }
  return [...found.values()].map(({ warning, names: [name, ...others] }) => {
    const [en, pt] =
      others.length > 0 ? [` and ${others.length} more`, ` e mais ${others.length}`] : ["", ""];
    return {
      ...warning,
      text: {
        en: `Scenario "${name}"${en}: ${warning.text.en}`,
        pt: `Cenário "${name}"${pt}: ${warning.text.pt}`,
      },
    };
  });
}

/** Likewise, for the first stage that has it. */
function checkStages(network: Case, model: ModelSettings): Warning[] {
  if (!network.stages?.length) return checkScenarios(network, model);
  const found = new Map<string, Warning>();
  for (const [stage, { year }] of network.stages.entries()) {
    for (const { text, ...warning } of checkScenarios(caseAt(network, stage), model)) {
      const key = `${warning.kind} ${warning.buses}`;
      if (!found.has(key))
        found.set(key, { ...warning, text: { en: `In ${year}: ${text.en}`, pt: `Em ${year}: ${text.pt}` } });
    }
  }
  return [...found.values()];
}

/** The gravest first. The case must be valid. */
export function findWarnings(network: Case, model: ModelSettings): Warning[] {
  const { generators, corridors, economics } = network;
  const when = (holds: boolean, kind: Warning["kind"], text: Localized): Warning[] =>
    holds ? [{ kind, text, buses: [] }] : [];
  const equalCosts = generators.length > 1 && new Set(generators.map((unit) => unit.cost ?? 0)).size === 1;
  return [
    ...checkStages(network, model),
    // Without N-1 the two dispatch rules accept the same plans.
    ...when(model.n1 && model.dispatch === "least-cost" && equalCosts, "equal-costs", EQUAL_COSTS),
    ...when(!corridors.some((corridor) => corridor.maxNew > 0), "no-candidates", NO_CANDIDATES),
    ...when(
      !stageCases(network)
        .flatMap(scenariosOf)
        .some(({ loads }) => loads.some((load) => load > 0)),
      "no-load",
      NO_LOAD,
    ),
    ...oddFigures(network).map((odd) => ({ ...odd, buses: [] })),
    ...when(
      economics !== undefined && !generators.some((unit) => unit.cost),
      "free-generation",
      FREE_GENERATION,
    ),
  ];
}
