/** What the report says of units and branches that are off, in any format. */

import { figure } from "../case/localized";
import type { Generator } from "../case/model";
import type { BranchesKept } from "./import-types";
import type { Report } from "./report";

export function reportOffUnits(
  report: Report,
  units: readonly Pick<Generator, "bus" | "pmax">[],
  kept: boolean | undefined,
): void {
  report.offered.offUnits ||= units.length > 0;
  const { en, pt } = figure(units.reduce((total, { pmax }) => total + pmax, 0));
  report.list(
    "assumption",
    units.map(({ bus }) => bus),
    {
      en: `Generators that are off (${units.length}, with ${en} MW) were ${kept ? "kept as available" : "left out"}, at buses`,
      pt: `Geradores desligados (${units.length}, com ${pt} MW) ${kept ? "foram mantidos como disponíveis" : "ficaram de fora"}, nas barras`,
    },
  );
}

const FATES = {
  out: { en: "were left out", pt: "ficaram de fora" },
  available: { en: "were kept in service", pt: "foram mantidos em serviço" },
  candidates: { en: "were kept as candidates", pt: "foram mantidos como candidatos" },
};

/** `names` are as `2-6`. An `unpriced` candidate is a corridor with no circuit, no room and no cost. */
export function reportOffBranches(
  report: Report,
  names: readonly string[],
  kept: BranchesKept | undefined,
  unpriced = false,
): void {
  report.offered.offBranches ||= names.length > 0;
  const { en, pt } = FATES[kept ?? "out"];
  const [butEn, butPt] =
    unpriced && kept === "candidates"
      ? [
          ", which can be built only at the made-up cost of a duplicate",
          ", que só podem ser construídos ao custo inventado de uma duplicação",
        ]
      : ["", ""];
  report.list("assumption", names, {
    en: `Circuits that are off (${names.length}) ${en}${butEn}`,
    pt: `Circuitos desligados (${names.length}) ${pt}${butPt}`,
  });
}
