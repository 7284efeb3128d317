/** What a MATPOWER file holds and the case does not. */
import { sum } from "d3-array";
import type { Localized } from "../../case/localized";
import { figure } from "../../case/localized";
import { quote, type Report } from "../report";
import type { Assignment, MatpowerData } from "./statements";

/** From `bus_position` on they are AGA-PET's own; MATPOWER and PowerModels carry them along untouched. */
const USED_FIELDS = `version baseMVA bus gen gencost branch ne_branch bus_name
  bus_position case_name case_description cost_unit case_assumptions`.split(/\s+/);

/** Names, maps, the obsolete `areas`, and what a solver saves. Any other field could change the answer. */
const HARMLESS =
  /^(areas|gen_?(type|fuel)|dclinecost|\w*(names?|geo|coords?|coordinates)|description|comments?|source_\w+|et|success|iterations|f|x|(order|var|lin|nln|nle|nli|mu|raw)\..*)$/i;

interface Equipment extends Localized {
  /** How many of the first columns are buses. */
  buses: number;
  /** The columns, from 0, where a 0 takes a row out of the network. */
  status: number[];
  /** The column of its limit in MW. */
  rating?: number;
}

const EQUIPMENT = new Map<string, Equipment>([
  ["dcline", { en: "DC lines", pt: "Elos de corrente contínua", buses: 2, status: [2], rating: 10 }],
  ["storage", { en: "Storage units", pt: "Unidades de armazenamento", buses: 1, status: [16], rating: 6 }],
  ["switch", { en: "Switches", pt: "Chaves", buses: 2, status: [6] }],
]);

/** Fields of MATPOWER's extensions, of MatACDC and of PowerModels. The first match counts. */
const NOT_MODELLED: [RegExp, Localized][] = [
  [/^ne_|_ne$|cand|^new|_new$/i, { en: "Candidates", pt: "Candidatos" }],
  [/^(dc(bus|conv|branch)|(bus|conv|branch)dc)$/, { en: "DC grids", pt: "Redes de corrente contínua" }],
  [
    /^(A|if\..*|reserves\..*|softlims\..*|branch_currents)$/,
    { en: "Extra limits and reserves", pt: "Limites e reservas adicionais" },
  ],
  [/^time_series|^load_data$/, { en: "Time series and load data", pt: "Séries temporais e dados de carga" }],
];

/** The columns that MATPOWER defines; then the widths with the results of a power flow, or of an optimal one. */
const WIDTHS = { bus: [13, 17], gen: [21, 25], branch: [13, 17, 21] };

function reportEquipment(name: string, { rows }: Assignment, what: Equipment, report: Report): void {
  const used = rows.filter(({ values }) => what.status.every((column) => values[column] !== 0));
  const megawatts = sum(used, ({ values }) => Math.abs(Number(values[what.rating ?? -1])));
  const size = (language: keyof Localized): string =>
    megawatts ? `, ${figure(megawatts)[language]} MW` : "";
  report.list(
    "assumption",
    used.map(({ values }) => values.slice(0, what.buses).join("-")),
    {
      en: `${what.en} (mpc.${name}${size("en")}) are not modelled and were left out`,
      pt: `${what.pt} (mpc.${name}${size("pt")}) não fazem parte do modelo e ficaram de fora`,
    },
  );
}

function reportExtraColumns({ fields }: MatpowerData, report: Report): void {
  for (const [name, [known, ...solved]] of Object.entries(WIDTHS)) {
    const rows = fields.get(name)?.rows ?? [];
    const width = rows[0]?.values.length;
    if (
      solved.includes(width) ||
      !rows.some(({ values }) => values.slice(known).some((value) => value !== 0))
    )
      continue;
    const ordinal = known + (known === 21 ? "st" : "th");
    const [en, pt] =
      name === "branch"
        ? [
            " Candidates and their costs belong in mpc.ne_branch.",
            " Candidatos e seus custos vão em mpc.ne_branch.",
          ]
        : ["", ""];
    report.add("assumption", {
      en: `The columns of mpc.${name} after the ${ordinal} (${width - known}) were not used.${en}`,
      pt: `As colunas de mpc.${name} após a ${known}ª (${width - known}) não foram usadas.${pt}`,
    });
  }
}

function sizeOf({ rows }: Assignment): string {
  const { values } = rows[0];
  return rows.length === 1 && values.length === 1
    ? `= ${quote(values[0])}`
    : `(${rows.length} × ${values.length})`;
}

export function reportUnusedFields(data: MatpowerData, report: Report): void {
  const harmless: string[] = [];
  const groups = new Map<Localized | undefined, string[]>();
  for (const [name, field] of data.fields) {
    if (USED_FIELDS.includes(name) || field.rows.length === 0) continue;
    const equipment = EQUIPMENT.get(name);
    const kind = NOT_MODELLED.find(([pattern]) => pattern.test(name))?.[1];
    if (equipment) reportEquipment(name, field, equipment, report);
    else if (!kind && HARMLESS.test(name)) harmless.push(`mpc.${name}`);
    else groups.set(kind, [...(groups.get(kind) ?? []), `mpc.${name} ${sizeOf(field)}`]);
  }
  const unused = { en: "Fields not used", pt: "Campos não usados" };
  report.list("info", harmless, unused);
  for (const [kind, names] of groups) {
    if (!kind) report.list("assumption", names, unused);
    else {
      report.list("assumption", names, {
        en: `${kind.en} in these fields were left out`,
        pt: `${kind.pt} nestes campos ficaram de fora`,
      });
    }
  }
  reportExtraColumns(data, report);
  report.add("info", {
    en: "The saved dispatch and voltages, voltage set points and fixed costs are not used.",
    pt: "O despacho e as tensões salvos, as tensões de referência e os custos fixos não são usados.",
  });
}
