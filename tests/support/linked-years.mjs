import { readFileSync } from "node:fs";

const whole = JSON.parse(
  readFileSync(new URL("../fixtures/field/engine/year-240.json", import.meta.url), "utf8"),
);

/** The first few of ten linked copies of `ieee24-economic`, whose figures are varied by up to 10%. */
export function linkedYears(copies) {
  const lastBus = 24 * copies;
  return {
    ...whole,
    buses: whole.buses.filter(({ id }) => id <= lastBus),
    generators: whole.generators.filter(({ bus }) => bus <= lastBus),
    corridors: whole.corridors.filter(({ from, to }) => Math.max(from, to) <= lastBus),
  };
}
