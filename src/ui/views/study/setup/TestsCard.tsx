import { Copy, Pencil, Plus, SlidersHorizontal, Trash2 } from "lucide-react";
import { type ReactElement, useState } from "react";
import { OURS } from "../../../../search/parameters";
import { listSettings, testLabels } from "../../../../study/labels";
import { paperTestsOf } from "../../../../study/paper";
import { isRunnable, STUDY_LIMITS, type StudyTest } from "../../../../study/spec";
import { useLanguage, useMessages } from "../../../i18n";
import { Badge, Button, Card, IconButton } from "../../../kit";
import { SeriesSample } from "../../../shared/algorithms/samples";
import { seriesStyles } from "../../../shared/algorithms/series";
import { setupMessages } from "./messages";
import { SweepDialog } from "./SweepDialog";
import { TestDialog } from "./TestDialog";
import type { Draft } from "./useDraft";

/** Every parameter that the test uses, in bold where it is not the paper's. */
function Settings({ test }: { test: StudyTest }): ReactElement {
  return (
    <p className="muted">
      {listSettings(test, useLanguage()).map(({ key, words, changed }) => (
        <span key={key} data-changed={changed}>
          {words}
        </span>
      ))}
    </p>
  );
}

export function TestsCard({ draft: { spec, changeDesign } }: { draft: Draft }): ReactElement {
  const text = useMessages(setupMessages);
  const language = useLanguage();
  // A test's index, which is one past the last for a new test.
  const [editing, setEditing] = useState<number | "sweep" | null>(null);
  const { tests } = spec;
  const labels = testLabels(tests, language);
  const styles = seriesStyles(tests);
  const papers = paperTestsOf(spec);
  const full = tests.length >= STUDY_LIMITS.tests;
  const close = (): void => setEditing(null);
  const splice = (index: number, removed: number, ...added: StudyTest[]): void =>
    changeDesign({ tests: tests.toSpliced(index, removed, ...added) });

  return (
    <Card title={text.tests}>
      <ol className="test-list">
        {[...tests.entries()].map(([index, test]) => (
          <li key={index}>
            <SeriesSample series={styles[index]} />
            <div className="test-description">
              <strong>{labels[index]}</strong>
              {papers[index] && <Badge>{text.paperTest(papers[index].id)}</Badge>}
              {test.search.algorithm === "aga-pet-plus" && <Badge>{OURS[language]}</Badge>}
              {!isRunnable(test) && <Badge tone="warning">{text.noCode}</Badge>}
              <Settings test={test} />
            </div>
            <IconButton icon={Pencil} label={text.edit(labels[index])} onClick={() => setEditing(index)} />
            <IconButton
              icon={Copy}
              label={text.duplicate(labels[index])}
              disabled={full}
              onClick={() => splice(index + 1, 0, test)}
            />
            <IconButton
              icon={Trash2}
              label={text.remove(labels[index])}
              disabled={tests.length === 1}
              onClick={() => splice(index, 1)}
            />
          </li>
        ))}
      </ol>
      <div className="row">
        <Button icon={Plus} disabled={full} onClick={() => setEditing(tests.length)}>
          {text.addTest}
        </Button>
        <Button icon={SlidersHorizontal} onClick={() => setEditing("sweep")}>
          {text.sweep}
        </Button>
        {full && <span className="muted">{text.mostTests(STUDY_LIMITS.tests)}</span>}
      </div>
      {typeof editing === "number" && (
        <TestDialog
          title={editing < tests.length ? text.editTest : text.addTest}
          test={tests[editing] ?? { ...tests[0], name: "" }}
          onSave={(test) => splice(editing, 1, test)}
          onClose={close}
        />
      )}
      {editing === "sweep" && (
        <SweepDialog base={tests[0]} onSave={(swept) => changeDesign({ tests: swept })} onClose={close} />
      )}
    </Card>
  );
}
