/** A case's cost unit, and the money that its economics take one to be. */
import { withAssumptions } from "./assumptions";
import { withField } from "./edit";
import type { Case } from "./model";
import { moneyIn } from "./money";

const KEPT_MONEY = "The size of the cost unit";

/** For once the money per cost unit is settled. */
export function withoutUnitAssumption(network: Case): Case {
  const others = network.assumptions?.filter(({ en }) => !en.startsWith(KEPT_MONEY));
  return withField(network, "assumptions", others?.length ? others : undefined);
}

/**
 * Says that the circuits' costs, as they stand, are in `costUnit`. The money per cost unit follows, and
 * keeps any exchange rate that it held. Where the unit does not tell its size, an assumption says so.
 */
export function withCostUnit(network: Case, costUnit: string): Case {
  const { economics } = network;
  if (!economics || costUnit.trim() === network.costUnit.trim()) return { ...network, costUnit };
  const changed = { ...withoutUnitAssumption(network), costUnit };
  const [before, after] = [moneyIn(network.costUnit), moneyIn(costUnit)];
  const money = economics.moneyPerCostUnit;
  if (after === undefined) {
    return withAssumptions(changed, [
      {
        en: `${KEPT_MONEY} is not known from its name, so one is still taken as ${money.toLocaleString("en-US")} in the money of generation costs.`,
        pt: `O nome da unidade de custo não diz seu tamanho, então uma ainda vale ${money.toLocaleString("pt-BR")} na moeda dos custos de geração.`,
      },
    ]);
  }
  const moneyPerCostUnit = before === undefined ? after : Number(((money / before) * after).toPrecision(12));
  return { ...changed, economics: { ...economics, moneyPerCostUnit } };
}
