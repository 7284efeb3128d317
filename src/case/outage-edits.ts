/** Gives a case outage data, or takes it away. */
import { withAssumptions } from "./assumptions";
import { withField } from "./edit";
import { figure, type Localized } from "./localized";
import { type Case, type Generator, LIMITS } from "./model";
import { CIRCUIT_OUTAGES, UNIT_OUTAGES } from "./outage-fields";
import { withVersion } from "./scenarios";

/** Round figures of the order of the IEEE Reliability Test System's. `unitSize` is the most MW of one unit. */
export const TYPICAL_OUTAGES = { unitSize: 200, outageRate: 0.05, failureRate: 0.4, repairHours: 10 };
const TYPICAL: Localized = { en: "Typical figures, not data:", pt: "Valores típicos, não vêm dos dados:" };

/** The fields that no row has a value above 0 in. Beside such a value, a blank is a 0 that was meant. */
function lackingFields({
  generators,
  corridors,
}: Case): Record<"outageRate" | "failureRate" | "repairHours", boolean> {
  const lacks = <Row>(rows: Row[], field: keyof Row): boolean =>
    rows.length > 0 && rows.every((row) => !row[field]);
  return {
    outageRate: lacks(generators, "outageRate"),
    failureRate: lacks(corridors, "failureRate"),
    repairHours: lacks(corridors, "repairHours"),
  };
}

/** What `withTypicalOutages` would assume, if anything. */
export function typicalAssumption(network: Case): Localized | undefined {
  const lacking = lackingFields(network);
  const { unitSize, outageRate, failureRate, repairHours } = TYPICAL_OUTAGES;
  const rate = figure(failureRate);
  const parts = [
    lacking.outageRate && {
      en: `each unit is out ${100 * outageRate}% of the time`,
      pt: `cada unidade fica fora ${100 * outageRate}% do tempo`,
    },
    lacking.outageRate &&
      network.generators.some(({ units, pmax }) => units === undefined && pmax > unitSize) && {
        en: `a generator has one unit for each ${unitSize} MW or part of it`,
        pt: `um gerador tem uma unidade a cada ${unitSize} MW ou fração`,
      },
    lacking.failureRate && {
      en: `each circuit fails ${rate.en} times a year`,
      pt: `cada circuito falha ${rate.pt} vez por ano`,
    },
    lacking.repairHours && {
      en: `a circuit's repair takes ${repairHours} h`,
      pt: `o reparo de um circuito leva ${repairHours} h`,
    },
  ].filter((part) => part !== false);
  if (parts.length === 0) return undefined;
  const [en, pt] = (["en", "pt"] as const).map(
    (language) => `${TYPICAL[language]} ${parts.map((part) => part[language]).join("; ")}.`,
  );
  return { en, pt };
}

/** With typical figures for what the case lacks, stated among its assumptions. */
export function withTypicalOutages(network: Case): Case {
  const assumption = typicalAssumption(network);
  if (!assumption) return network;
  const lacking = lackingFields(network);
  const { unitSize, outageRate, failureRate, repairHours } = TYPICAL_OUTAGES;
  const unitsOf = ({ units, pmax }: Generator): number =>
    units ?? Math.min(LIMITS.unitsPerGenerator, Math.ceil(pmax / unitSize) || 1);
  const generators = network.generators.map((unit) =>
    lacking.outageRate ? { ...unit, units: unitsOf(unit), outageRate } : unit,
  );
  const corridors = network.corridors.map((corridor) => ({
    ...corridor,
    ...(lacking.failureRate && { failureRate }),
    ...(lacking.repairHours && { repairHours }),
  }));
  return withVersion(withAssumptions({ ...network, generators, corridors }, [assumption]));
}

/** With the columns to fill in. Nothing can fail yet. */
export function withBlankOutages(network: Case): Case {
  return withVersion({
    ...network,
    generators: network.generators.map((unit) => ({ outageRate: 0, ...unit })),
    corridors: network.corridors.map((corridor) => ({ failureRate: 0, ...corridor })),
  });
}

export function withoutOutages(network: Case): Case {
  const without = <Row extends object>(rows: Row[], fields: object): Row[] =>
    rows.map((row) => Object.keys(fields).reduce((rest, field) => withField(rest, field, undefined), row));
  const assumptions = network.assumptions?.filter(({ en }) => !en.startsWith(TYPICAL.en));
  return withVersion({
    ...withField(network, "assumptions", assumptions?.length ? assumptions : undefined),
    generators: without(network.generators, UNIT_OUTAGES),
    corridors: without(network.corridors, CIRCUIT_OUTAGES),
  });
}
