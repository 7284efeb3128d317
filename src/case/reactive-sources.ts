/** Sources of reactive power, added to a case to see what they would mend. */
import { withAssumptions } from "./assumptions";
import { figure, type Language } from "./localized";
import type { Case } from "./model";
import { withVersion } from "./scenarios";
import { assertValidCase } from "./validate";

/** MVAr. `qmin` is 0 or negative. */
export interface ReactiveSource {
  bus: number;
  qmin: number;
  qmax: number;
}

const MOST_NAMED = 8;

/** Each is a generator with no active power, and the case's assumptions say that it was added. */
export function withReactiveSources(network: Case, sources: readonly ReactiveSource[]): Case {
  // A cost of its own would give prices to a case whose generators all cost the same.
  const { cost } = network.generators.at(0) ?? {};
  const added = sources.map(({ bus, qmin, qmax }) => ({
    bus,
    pmax: 0,
    ...(cost !== undefined && { cost }),
    qmin,
    qmax,
  }));
  const list = (language: Language, to: string, at: string): string =>
    sources
      .slice(0, MOST_NAMED)
      .map(({ bus, qmin, qmax }) => {
        const limits = [qmin, qmax].filter(Boolean).map((limit) => figure(limit)[language]);
        return `${limits.join(` ${to} `)} MVAr ${at} ${bus}`;
      })
      .join(", ") + (sources.length > MOST_NAMED ? `, … (${sources.length})` : "");
  const changed = withVersion({ ...network, generators: [...network.generators, ...added] });
  assertValidCase(changed);
  return withAssumptions(changed, [
    {
      en: `What if: reactive sources were added, at no cost: ${list("en", "to", "at bus")}.`,
      pt: `E se: foram acrescentadas fontes de reativos, sem custo: ${list("pt", "a", "na barra")}.`,
    },
  ]);
}
