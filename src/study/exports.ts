import { writeCsv } from "../formats/csv";
import { pairsTable, resultsTable, runsTable } from "./csv-tables";
import { latexTable } from "./latex-table";
import type { StudyReport } from "./report";

/** By the name that the command line and the library know them by. */
export const STUDY_EXPORTS = {
  csv: (report: StudyReport): string => writeCsv(resultsTable(report)),
  "runs-csv": (report: StudyReport): string => writeCsv(runsTable(report)),
  "pairs-csv": (report: StudyReport): string => writeCsv(pairsTable(report)),
  latex: (report: StudyReport): string => latexTable(report, "en"),
};

export type StudyExport = keyof typeof STUDY_EXPORTS;
