import type { Localized } from "../case/localized";

/** What to tell the user of the plans on which the solver failed in these runs; `null` if there are none. */
export function describeUnsolved(runs: readonly ({ unsolved?: number } | null)[]): Localized | null {
  const count = runs.reduce((total, run) => total + (run?.unsolved ?? 0), 0);
  if (count === 0) return null;
  const plural = count === 1 ? "" : "s";
  return {
    en: `The solver failed on ${count} plan${plural}, which the search took as infeasible, so a better plan may have been missed. Look for extreme reactances, ratings or loads in the case.`,
    pt: `O solver falhou em ${count} plano${plural}, que a busca tratou como ${plural ? "inviáveis" : "inviável"}, então um plano melhor pode ter ficado de fora. Procure reatâncias, capacidades ou cargas extremas no caso.`,
  };
}
