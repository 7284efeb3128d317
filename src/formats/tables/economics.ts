/** Economics from the cells that give them. A field that the tables do not name is the open case's. */

import { annuityOf } from "../../case/edit-year";
import { columnsIn, rowFromCells } from "../../case/field-columns";
import { figure } from "../../case/localized";
import type { Economics } from "../../case/model";
import { moneyIn } from "../../case/money";
import { at, type Report } from "../report";
import type { Entry } from "./entry";
import { loadOf } from "./rows";

const COLUMNS = columnsIn("economics");
const FINANCING = ["interestRate", "lifetime"];

export const isEconomic = (field: string): boolean =>
  FINANCING.includes(field) || COLUMNS.some(({ key }) => key === field);

type Settings = ReadonlyMap<string, Entry>;

function annuityIn(settings: Settings, report: Report): number | undefined {
  const [annuity, rate, years] = ["annuity", ...FINANCING].map((key) => settings.get(key)?.number(key));
  if (years !== undefined && years <= 0)
    settings.get("lifetime")?.refuse("lifetime", "must be above 0.", "deve ser maior que 0.");
  const financed = rate === undefined || years === undefined ? undefined : annuityOf(rate, years);
  if (annuity === undefined && financed !== undefined) {
    const { en, pt } = figure(financed);
    report.add("info", {
      en: `The interest rate and the lifetime give an annuity of ${en}.`,
      pt: `A taxa de juros e a vida útil dão uma anuidade de ${pt}.`,
    });
    return financed;
  }
  const agrees = annuity !== undefined && financed !== undefined && Math.abs(financed / annuity - 1) < 0.01;
  for (const key of agrees ? [] : FINANCING) {
    const entry = settings.get(key);
    if (!entry?.text(key)) continue;
    const given = `${key} (${entry.text(key)})`;
    report.add("assumption", at(entry.place(key), `${given} was not used.`, `${given} não foi usado.`));
  }
  return annuity;
}

/** A case has one shed cost, so a column of them gives its highest. */
function shedCostIn(buses: readonly Entry[], stated: number | undefined, report: Report): number | undefined {
  const costs = buses.flatMap((entry) => (loadOf(entry) > 0 && entry.number("shedCost")) || []);
  if (costs.length === 0) return stated;
  const taken = stated ?? Math.max(...costs);
  const [all, others] = [figure(taken), costs.filter((cost) => cost !== taken).length];
  report.add("assumption", {
    en: `A case has one shed cost: ${all.en} stands for the column of them${others ? `, which differs at ${others} of ${costs.length} loads` : ""}.`,
    pt: `Um caso tem um só custo do corte: ${all.pt} vale pela coluna deles${others ? `, que difere em ${others} de ${costs.length} cargas` : ""}.`,
  });
  return taken;
}

/** `base` is already in `costUnit`. */
export function readEconomics(
  settings: Settings,
  buses: readonly Entry[],
  costUnit: string,
  base: Economics | undefined,
  report: Report,
): Economics | undefined {
  const given = (key: keyof Economics): number | undefined => settings.get(key)?.number(key);
  const shedCost = shedCostIn(buses, given("shedCost"), report);
  if (shedCost === undefined && ![...settings.keys()].some(isEconomic)) return base;
  const cells: Record<string, number | undefined> = {
    annuity: annuityIn(settings, report) ?? base?.annuity,
    moneyPerCostUnit: given("moneyPerCostUnit") ?? base?.moneyPerCostUnit,
    // A blank cell forbids shed.
    shedCost: settings.has("shedCost") ? shedCost : (shedCost ?? base?.shedCost),
  };
  // A bare "$" may only be the default of a file that names no unit.
  const money = moneyIn(costUnit) ?? 1;
  if (cells.annuity !== undefined && cells.moneyPerCostUnit === undefined && money > 1) {
    cells.moneyPerCostUnit = money;
    const { en, pt } = figure(money);
    report.add("info", {
      en: `No money per cost unit is given: ${costUnit} was taken as ${en}.`,
      pt: `A moeda por unidade de custo não foi informada: ${costUnit} foi lido como ${pt}.`,
    });
  }
  const lacking = COLUMNS.filter(({ key, optional }) => !optional && cells[key] === undefined);
  if (lacking.length === 0) return rowFromCells("economics", cells);
  const [en, pt] = (["en", "pt"] as const).map((language) =>
    lacking.map(({ label }) => `"${label[language]}"`).join(", "),
  );
  report.add("assumption", {
    en: `The economics were not used, as they lack: ${en}.`,
    pt: `Os dados econômicos não foram usados, pois falta: ${pt}.`,
  });
  return undefined;
}
