import { Download, FileCode, Sheet } from "lucide-react";
import type { ReactElement } from "react";
import { CSV_TYPE, type CsvCell, writeCsv } from "../../../../formats/csv";
import { safeFileName } from "../../../../formats/file-name";
import { pairsTable, resultsTable, runsTable } from "../../../../study/csv-tables";
import { latexTable } from "../../../../study/latex-table";
import { reportOn, type StudyReport } from "../../../../study/report";
import { useFormat, useLanguage, useMessages } from "../../../i18n";
import { Button, Menu, MenuItem } from "../../../kit";
import { downloadFile } from "../../../shared/export/download";
import { useReferences } from "../../../shared/plan/known-plans";
import type { StudyRecord } from "../../../state/studies";
import { studyTitle } from "../describe";
import { studyMessages } from "../messages";

export function ExportMenu({ study: { spec, runs } }: { study: StudyRecord }): ReactElement {
  const text = useMessages(studyMessages);
  const language = useLanguage();
  const { locale } = useFormat();
  const references = useReferences(spec.network, spec.model);
  const report = (): StudyReport => reportOn(spec, runs, language, references);
  const fileName = (content: keyof typeof text.fileWords, extension: string): string =>
    safeFileName(`${text.fileWords[content]} ${studyTitle(spec, language)}`, extension);
  const saveCsv = (content: keyof typeof text.fileWords, rows: CsvCell[][]): void =>
    downloadFile(fileName(content, "csv"), writeCsv(rows, { locale }), CSV_TYPE);

  return (
    <Menu
      trigger={
        <Button icon={Download} disabled={runs.length === 0}>
          {text.export}
        </Button>
      }
    >
      <MenuItem icon={Sheet} onSelect={() => saveCsv("table", resultsTable(report()))}>
        {text.tableCsv}
      </MenuItem>
      <MenuItem
        icon={FileCode}
        onSelect={() =>
          downloadFile(fileName("table", "tex"), latexTable(report(), language), "application/x-tex")
        }
      >
        {text.tableLatex}
      </MenuItem>
      <MenuItem icon={Sheet} onSelect={() => saveCsv("runs", runsTable(report()))}>
        {text.runsCsv}
      </MenuItem>
      {spec.tests.length > 1 && (
        <MenuItem icon={Sheet} onSelect={() => saveCsv("pairs", pairsTable(report()))}>
          {text.pairsCsv}
        </MenuItem>
      )}
    </Menu>
  );
}
