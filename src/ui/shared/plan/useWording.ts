import { useMemo } from "react";
import type { Case, ModelSettings } from "../../../case/model";
import { costUnitOf, perYear } from "../../../case/objective";
import { corridorNames } from "../../../case/plan";
import { type FindingWords, findingWords } from "../../../operation/finding-words";
import { useFormat, useLanguage, useMessages } from "../../i18n";
import type { NumberFormat } from "../../i18n/numbers";
import { gapTo } from "./known-plans";
import { planMessages } from "./plan-messages";
import { moneyOf } from "./prices";

export type Benchmark = keyof typeof planMessages.en.benchmarks;

/** Puts facts about one case's plans into the user's language. */
export interface Wording extends FindingWords {
  words: typeof planMessages.en;
  format: NumberFormat;
  /** Of the corridors. */
  names: string[];
  cost(value: number, digits?: number): string;
  costPerYear(value: number, digits?: number): string;
  /** In the unit of what this model minimises. */
  costUnder(model: ModelSettings | undefined, value: number, digits?: number): string;
  /** Of a cost a year, and of a nodal price. */
  yearUnit: string;
  priceUnit: string;
  /** MW with a sign, and no unit. */
  signed(power: number): string;
  /** Costs are investments, unless `model` minimises the total. */
  gap(cost: number, benchmark: Benchmark, itsCost: number, model?: ModelSettings): string;
}

export function useWording(network: Case): Wording {
  const words = useMessages(planMessages);
  const format = useFormat();
  const language = useLanguage();
  return useMemo(() => {
    const names = corridorNames(network);
    const yearUnit = perYear(network.costUnit, language);
    const amount =
      (unit: string) =>
      (value: number, digits = 3) =>
        `${format.number(value, digits)}${unit && `\u00a0${unit}`}`;
    const [cost, costPerYear] = [amount(network.costUnit), amount(yearUnit)];
    const costUnder: Wording["costUnder"] = (model, ...value) =>
      (model ? amount(costUnitOf(network, model, language)) : cost)(...value);

    function gap(own: number, benchmark: Benchmark, itsCost: number, model?: ModelSettings): string {
      const share = gapTo(itsCost, own);
      if (share === 0) return words.equals[benchmark];
      const size =
        share === null
          ? costUnder(model, own)
          : format.percent(Math.abs(share), Math.abs(share) < 0.01 ? 3 : 1);
      const side = own > itsCost ? words.dearer : words.cheaper;
      return side(size, words.benchmarks[benchmark], costUnder(model, itsCost));
    }

    const signed = (power: number): string =>
      (power < 0 ? "−" : "+") + format.number(Math.abs(power), Math.abs(power) < 1 ? 3 : 1);
    const priceUnit = `${moneyOf(network)}/MWh`;
    return {
      words,
      format,
      names,
      cost,
      costPerYear,
      costUnder,
      yearUnit,
      priceUnit,
      signed,
      gap,
      ...findingWords(network, language, format.power),
    };
  }, [network, words, format, language]);
}
