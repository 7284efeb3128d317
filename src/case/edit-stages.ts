/** Edits of a case's stages. Loads and limits are kept by year, so these keep the years distinct. */
import { withField } from "./edit";
import { byScenario } from "./edit-year";
import { InputError } from "./localized";
import { type ByYear, type Case, LIMITS, type Stage } from "./model";
import { withVersion } from "./scenarios";

export const USUAL_DISCOUNT_RATE = 0.1;
export const USUAL_INTERVAL = 5;

function assertYears(stages: readonly Stage[]): void {
  if (stages.length > LIMITS.stages) {
    throw new InputError({
      en: `That makes ${stages.length} stages. A case holds at most ${LIMITS.stages}.`,
      pt: `Seriam ${stages.length} estágios. Um caso comporta no máximo ${LIMITS.stages}.`,
    });
  }
  const repeated = stages.map(({ year }) => year).find((year, index, years) => years.indexOf(year) < index);
  if (repeated === undefined) return;
  throw new InputError({
    en: `There is already a stage in ${repeated}.`,
    pt: `Já existe um estágio em ${repeated}.`,
  });
}

/** Replaces the stages. Each takes its own loads and limits from the year in `sources`: by default, its own. */
export function withStages(
  network: Case,
  stages: readonly Stage[],
  sources: readonly (number | undefined)[] = stages.map(({ year }) => year),
): Case {
  assertYears(stages);
  const carried = (values: ByYear): ByYear | undefined =>
    byScenario(stages.map(({ year }, row) => [String(year), values[String(sources[row])]]));
  const horizon = network.horizon ?? { discountRate: USUAL_DISCOUNT_RATE };
  const staged = stages.length > 0;
  return withVersion({
    ...withField(
      withField(network, "horizon", staged ? horizon : undefined),
      "stages",
      staged ? stages : undefined,
    ),
    buses: network.buses.map((bus) => (bus.loadAt ? withField(bus, "loadAt", carried(bus.loadAt)) : bus)),
    generators: network.generators.map((unit) =>
      unit.pmaxAt ? withField(unit, "pmaxAt", carried(unit.pmaxAt)) : unit,
    ),
  });
}

/** Each keeps the values of the stage in its row, whatever its year is now. */
export function withStagesByRow(network: Case, stages: readonly Stage[]): Case {
  return withStages(
    network,
    stages,
    network.stages?.map(({ year }) => year),
  );
}

/** Appends stages like the last one, as far apart as the last two. */
export function addStages(network: Case, count: number): Case {
  const stages = [...(network.stages ?? [])];
  const sources = stages.map(({ year }) => year);
  for (let added = 0; added < count; added++) {
    const [last = { year: 0 }, before] = [stages.at(-1), stages.at(-2)];
    const interval = before && before.year < last.year ? last.year - before.year : USUAL_INTERVAL;
    stages.push({ ...last, year: Math.max(...stages.map(({ year }) => year), 0) + interval });
    sources.push(sources[sources.length - 1]);
  }
  return count === 0 ? network : withStages(network, stages, sources);
}

/** A stage for each year. Its load is `factors` times the case's, and so is its generation if that grows too. */
export function withGrowingStages(
  network: Case,
  years: readonly number[],
  factors: readonly number[],
  { generation, discountRate }: { generation: boolean; discountRate: number },
): Case {
  const stages = years.map((year, index) => {
    const loadFactor = Number(factors[index].toPrecision(6));
    return { year, loadFactor, ...(generation && { generationFactor: loadFactor }) };
  });
  return withStages({ ...network, horizon: { discountRate } }, stages, []);
}

/** Compound growth from the first year. */
export function growthFactors(years: readonly number[], rate: number): number[] {
  return years.map((year) => (1 + rate) ** (year - years[0]));
}
