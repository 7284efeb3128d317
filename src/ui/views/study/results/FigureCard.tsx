import { ChartNoAxesCombined } from "lucide-react";
import { type ReactElement, type ReactNode, useRef } from "react";
import { caseTitle } from "../../../../case/titles";
import { describeModel } from "../../../../study/model-words";
import type { StudyReport } from "../../../../study/report";
import { defineMessages, useLanguage, useMessages } from "../../../i18n";
import { Card, EmptyState, FullScreenButton } from "../../../kit";
import { FigureMenu } from "../../../shared/export/FigureMenu";

const messages = defineMessages({
  en: { waiting: "Fills in as runs finish.", runsPerTest: "Runs per test" },
  pt: { waiting: "Preenchido à medida que as execuções terminam.", runsPerTest: "Execuções por teste" },
});

export interface FigureCardProps {
  report: StudyReport;
  title: string;
  /** How to read the figure; the saved file has it too. */
  caption: string;
  controls?: ReactNode;
  /** Why there is nothing to draw, although runs have finished. */
  empty?: string;
  /** A diagram has the button among its own. */
  ownsFullScreen?: boolean;
  children: ReactNode;
}

export function FigureCard({
  report,
  title,
  caption,
  controls,
  empty,
  ownsFullScreen,
  children,
}: FigureCardProps): ReactElement {
  const text = useMessages(messages);
  const language = useLanguage();
  const figure = useRef<HTMLElement>(null);
  const { name, network, model } = report.spec;
  const counts = report.tests.map((test) => test.runs.length);
  const [fewest, most] = [Math.min(...counts), Math.max(...counts)];
  const blank = most === 0 ? text.waiting : empty;
  const subtitle = [
    name,
    `${caseTitle(network, language)}, ${describeModel(model, language)}`,
    `${text.runsPerTest}: ${fewest === most ? most : `${fewest}–${most}`}`,
    caption,
  ];
  return (
    <Card
      title={title}
      actions={
        <>
          {controls}
          <FigureMenu
            target={figure}
            title={title}
            subtitle={subtitle.filter(Boolean).join(". ")}
            disabled={Boolean(blank)}
          />
          {!ownsFullScreen && <FullScreenButton subject={title} />}
        </>
      }
    >
      <figure ref={figure} className="study-figure">
        {blank ? (
          <EmptyState icon={ChartNoAxesCombined}>{blank}</EmptyState>
        ) : (
          <>
            {children}
            <figcaption>{caption}</figcaption>
          </>
        )}
      </figure>
    </Card>
  );
}
