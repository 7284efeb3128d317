import { Scale } from "lucide-react";
import type { ReactElement } from "react";
import { atEqualEffort, describeEffort, UNTIL_THE_LIMIT } from "../../../../study/equal-effort";
import type { StudyReport } from "../../../../study/report";
import { isRunnable } from "../../../../study/spec";
import { defineMessages, useFormat, useLanguage, useMessages } from "../../../i18n";
import { Button, Notice } from "../../../kit";
import { type StudyRecord, startStudy } from "../../../state/studies";

const messages = defineMessages({
  en: {
    unequal: "The efforts differ.",
    repeat: (limit: string) => `Repeat at equal effort: ${limit} evaluations`,
    inProgram: (options: string) =>
      `To repeat it at equal effort, add these options in your program: ${options}.`,
    imported: "This study was run elsewhere.",
    checked: (plans: string) => `Plans evaluated again here: ${plans}.`,
    agree: "All are as the file says.",
    corrected: (runs: string) =>
      `Runs whose plans were not as the file says: ${runs}. The figures use our evaluation.`,
    believed: "Counts of evaluations, times and histories are the file's own.",
    absent: (names: string) => `The page lacks the code of ${names}, and cannot run it.`,
  },
  pt: {
    unequal: "Os esforços são diferentes.",
    repeat: (limit) => `Repetir com o mesmo esforço: ${limit} avaliações`,
    inProgram: (options) =>
      `Para repeti-lo com o mesmo esforço, acrescente estas opções no seu programa: ${options}.`,
    imported: "Este estudo foi executado em outro lugar.",
    checked: (plans) => `Planos avaliados de novo aqui: ${plans}.`,
    agree: "Todos conferem com o arquivo.",
    corrected: (runs) =>
      `Execuções cujos planos não conferem com o arquivo: ${runs}. Os números usam a nossa avaliação.`,
    believed: "Contagens de avaliações, tempos e históricos são os do arquivo.",
    absent: (names) => `A página não tem o código de ${names}, e não pode executá-lo.`,
  },
});

/** On paper it only tells. */
export function EffortNotice({
  report,
  onPaper,
}: {
  report: StudyReport;
  onPaper?: boolean;
}): ReactElement | null {
  const text = useMessages(messages);
  const language = useLanguage();
  const format = useFormat();
  const { spec, unequalEffort } = report;
  if (!unequalEffort) return null;
  const limit = onPaper ? null : unequalEffort.maxEvaluations;
  const canRun = spec.tests.every(isRunnable);
  const options = Object.entries({ maxEvaluations: limit, ...UNTIL_THE_LIMIT }).map((entry) =>
    entry.join(": "),
  );
  return (
    <Notice
      tone={unequalEffort.maxEvaluations === null ? "neutral" : "warning"}
      title={text.unequal}
      actions={
        limit !== null &&
        canRun && (
          <Button
            icon={Scale}
            className="repeat-study"
            onClick={() => startStudy(atEqualEffort(spec, limit))}
          >
            {text.repeat(format.number(limit))}
          </Button>
        )
      }
    >
      {describeEffort(unequalEffort, language)}
      {limit !== null && !canRun && ` ${text.inProgram(options.join(", "))}`}
    </Notice>
  );
}

export function ImportNotice({ study: { spec, imported } }: { study: StudyRecord }): ReactElement | null {
  const text = useMessages(messages);
  const format = useFormat();
  if (!imported) return null;
  const { plans, corrected } = imported;
  const absent = new Set(
    spec.tests.filter((test) => !isRunnable(test)).map(({ search }) => search.algorithm),
  );
  const sentences = [
    text.checked(format.number(plans)),
    corrected > 0 ? text.corrected(format.number(corrected)) : text.agree,
    text.believed,
    ...(absent.size > 0 ? [text.absent([...absent].join(", "))] : []),
  ];
  return (
    <Notice tone={corrected > 0 ? "warning" : "neutral"} title={text.imported}>
      {sentences.join(" ")}
    </Notice>
  );
}
