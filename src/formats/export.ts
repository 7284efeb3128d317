import type { Language, Localized } from "../case/localized";
import type { Case } from "../case/model";
import type { Plan } from "../case/plan";
import { withPlanBuilt } from "../case/prepare";
import { caseAt, planUpTo } from "../case/stages";
import { writeCaseJson } from "./case-json";
import { CSV_TYPE, writeCsv } from "./csv";
import { safeFileName } from "./file-name";
import type { DecimalMark, ExportFormat } from "./import-types";
import { functionName, leftOutOfMatpower, writeMatpower } from "./matpower/write";
import { caseTables } from "./tables/write";

export interface ExportOptions {
  /** Its circuits are written as existing ones, in the last stage's case. The budget is spent, and left out. */
  plan?: Plan;
  /** Of the headings in CSV and workbooks. Default English. */
  language?: Language;
  /** In CSV. Default `point`. */
  decimal?: DecimalMark;
  /** The file's name without its extension. Default: from the case's name. */
  stem?: string;
}

export interface ExportedFile {
  name: string;
  data: string | Uint8Array;
  type: string;
  /** What the format cannot hold. */
  leftOut?: Localized;
}

export async function exportCase(
  original: Case,
  format: ExportFormat,
  { plan, language = "en", decimal, stem }: ExportOptions = {},
): Promise<ExportedFile> {
  const network = plan ? withPlanBuilt(caseAt(original, -1), planUpTo(original, plan)) : original;
  const title =
    stem ?? safeFileName(network.name) + (plan ? { en: "-expanded", pt: "-expandido" }[language] : "");
  switch (format) {
    case "json":
      return { name: `${title}.json`, data: writeCaseJson(network), type: "application/json" };
    case "matpower": {
      const name = functionName(title);
      return {
        name: `${name}.m`,
        data: writeMatpower(network, name),
        type: "text/plain;charset=utf-8",
        leftOut: leftOutOfMatpower(network),
      };
    }
    case "csv": {
      const tables = caseTables(network, language).map(({ rows }) => writeCsv(rows, { decimal }));
      return { name: `${title}.csv`, data: tables.join("\r\n"), type: CSV_TYPE };
    }
    case "xlsx": {
      // The spreadsheet library is large, and only this format needs it.
      const { WORKBOOK_TYPE, writeWorkbook } = await import("./workbook/write");
      const data = writeWorkbook(caseTables(network, language));
      return { name: `${title}.xlsx`, data, type: WORKBOOK_TYPE };
    }
  }
}
