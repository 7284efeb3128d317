/** What the indices say, for the page and the command line. */
import { figure, type Localized } from "../case/localized";
import type { Case } from "../case/model";
import { circuitUnavailability } from "../case/outages";
import { corridorNames } from "../case/plan";
import { hasScenarios, lastsAYear, totalHours } from "../case/scenarios";
import { type PlanIndices, Z_95 } from "./indices";

const ROWS_NAMED = 6;

/** What the indices leave out, or overstate, for this case. */
export function reliabilityCaveats(network: Case): Localized[] {
  const { generators, corridors } = network;
  const hours = figure(totalHours(network));
  const unrepaired = corridorNames(network).filter(
    (_, at) => corridors[at].failureRate && !corridors[at].repairHours,
  );
  const names =
    unrepaired.slice(0, ROWS_NAMED).join(", ") +
    (unrepaired.length > ROWS_NAMED ? `, … (${unrepaired.length})` : "");
  return [
    !generators.some(({ outageRate }) => outageRate) && {
      en: "No generator has an outage rate, so only circuits fail.",
      pt: "Nenhum gerador tem indisponibilidade, então só os circuitos falham.",
    },
    corridors.every((corridor) => circuitUnavailability(corridor) === 0) && {
      en: "No corridor has both a failure rate and a repair time, so only generating units fail.",
      pt: "Nenhum corredor tem taxa de falha e tempo de reparo, então só as unidades geradoras falham.",
    },
    unrepaired.length > 0 && {
      en: `Circuits with a failure rate and no repair time are never out: ${names}.`,
      pt: `Os circuitos com taxa de falha e sem tempo de reparo nunca ficam fora: ${names}.`,
    },
    !hasScenarios(network) && {
      en: "The case has no scenarios, so its load stays at the peak all year. That overstates the loss of load.",
      pt: "O caso não tem cenários, e sua carga fica na ponta o ano todo. Isso superestima a perda de carga.",
    },
    !lastsAYear(totalHours(network)) && {
      en: `The scenarios last ${hours.en} h in all, so “a year” stands for those hours.`,
      pt: `Os cenários somam ${hours.pt} h, então “por ano” se refere a essas horas.`,
    },
  ].filter((sentence) => sentence !== false);
}

/** The answer first, then the part that no circuit can mend, then the network's. */
export function describeIndices(
  { lole, eens, generation, network }: Omit<PlanIndices, "differenceError">,
  usersLocale?: string,
): Localized[] {
  const [en, pt] = [usersLocale ?? "en", usersLocale ?? "pt-BR"].map(
    (locale) =>
      (value: number, maximumSignificantDigits = 3): string =>
        value.toLocaleString(locale, { maximumSignificantDigits }),
  );
  const { bound } = network;
  if (eens === 0 && !bound)
    return [{ en: "No outage sheds any load.", pt: "Nenhuma falha provoca corte de carga." }];
  const margin = Z_95 * network.eensError;
  const sentences = [
    eens > 0 && {
      en: `Load is shed for ${en(lole)} hours a year, and ${en(eens)} MWh a year are not supplied.`,
      pt: `Há corte de carga por ${pt(lole)} horas por ano, e ${pt(eens)} MWh por ano não são supridos.`,
    },
    generation.eens > 0
      ? {
          en: `Of that, ${en(generation.eens)} MWh is for want of generation, which no circuit can mend.`,
          pt: `Desse total, ${pt(generation.eens)} MWh vêm da falta de geração, que nenhum circuito resolve.`,
        }
      : { en: "Generation alone never falls short.", pt: "A geração, por si só, nunca falta." },
    bound && {
      en: `The network's part is nil or too rare to estimate: below ${en(bound.eens, 2)} MWh a year, with 95% confidence.`,
      pt: `A parcela da rede é nula ou rara demais para estimar: abaixo de ${pt(bound.eens, 2)} MWh por ano, com 95% de confiança.`,
    },
    !bound && network.eens === 0 && { en: "The network adds nothing.", pt: "A rede não acrescenta nada." },
    !bound &&
      network.eens > 0 && {
        en: `The network's part is ${en(network.eens)} MWh${margin > 0 ? ` ± ${en(margin, 2)} (95% interval)` : ", with no sampling error"}.`,
        pt: `A parcela da rede é de ${pt(network.eens)} MWh${margin > 0 ? ` ± ${pt(margin, 2)} (intervalo de 95%)` : ", sem erro de amostragem"}.`,
      },
  ];
  return sentences.filter((sentence) => !!sentence);
}
