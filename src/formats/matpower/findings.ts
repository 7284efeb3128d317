/** What the report says of branches. Each text ends in the list of those that it concerns. */

import { LIMITS } from "../../case/model";
import { MERGED_IN_AC } from "../ac-values";
import type { Notice } from "../import-types";

const finding = (severity: Notice["severity"], en: string, pt: string): Notice => ({
  severity,
  text: { en, pt },
});

export const FINDINGS = {
  offCandidate: finding(
    "assumption",
    "Candidates that have status 0 or end at an isolated bus were left out; the import can keep them (--keep-candidates)",
    "Candidatos com status 0 ou ligados a uma barra isolada ficaram de fora; a importação pode mantê-los (--keep-candidates)",
  ),
  shift: finding(
    "assumption",
    "Phase shifts are not modelled and were taken as 0",
    "Defasagens não são modeladas e foram tomadas como 0",
  ),
  oneWayAngle: finding(
    "assumption",
    "An angle limit that is tighter in one direction is not modelled, so a plan may break it",
    "Um limite de ângulo mais restritivo em um dos sentidos não é modelado, e um plano pode violá-lo",
  ),
  crossedAngles: finding(
    "assumption",
    "Angle limits were ignored where angmin is not below angmax",
    "Os limites de ângulo foram ignorados onde angmin não é menor que angmax",
  ),
  tiny: finding(
    "assumption",
    `Reactances below ${LIMITS.reactance} p.u. were raised to that`,
    `Reatâncias menores que ${LIMITS.reactance} p.u. foram elevadas a esse valor`,
  ),
  resistance: finding(
    "assumption",
    "Negative resistances were taken as 0",
    "Resistências negativas foram tomadas como 0",
  ),
  noEmergency: finding(
    "assumption",
    "An emergency rating of 0 was taken as unlimited after an outage",
    "Um limite de emergência 0 foi tomado como ilimitado após uma contingência",
  ),
  isolated: finding(
    "assumption",
    "Branches that end at an isolated bus were left out",
    "Ramos ligados a uma barra isolada ficaram de fora",
  ),
  mergedInAc: finding("assumption", MERGED_IN_AC.en, MERGED_IN_AC.pt),
  angle: finding(
    "warning",
    "Angle limits are tighter than the rating, so capacity = limit in rad × baseMVA / x",
    "Os limites de ângulo são mais restritivos que o de potência, então capacidade = limite em rad × baseMVA / x",
  ),
  keptCandidate: finding(
    "info",
    "Candidates with status 0 were kept",
    "Candidatos com status 0 foram mantidos",
  ),
  tap: finding(
    "info",
    "Transformer reactances were multiplied by the tap",
    "As reatâncias dos transformadores foram multiplicadas pelo tap",
  ),
  reactance: finding("info", "Negative reactances were kept", "Reatâncias negativas foram mantidas"),
  merged: finding(
    "info",
    "Identical parallel circuits became one corridor",
    "Circuitos paralelos idênticos viraram um só corredor",
  ),
};

export type Finding = keyof typeof FINDINGS;
