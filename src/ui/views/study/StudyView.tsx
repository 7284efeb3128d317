import { Plus } from "lucide-react";
import { lazy, type ReactElement, useEffect, useRef } from "react";
import { caseTitle } from "../../../case/titles";
import { useFormat, useLanguage, useMessages } from "../../i18n";
import { Button, Select } from "../../kit";
import { useRoute } from "../../state/route";
import { useStudies } from "../../state/studies";
import { studyTitle } from "./describe";
import { studyMessages } from "./messages";
import { StudyResults } from "./results/StudyResults";
import { StudySetup } from "./setup/StudySetup";
import "./study.css";

const StudyReportPage = lazy(() => import("./results/StudyReportPage"));

const DRAFT = "";

function StudyPicker(): ReactElement {
  const text = useMessages(studyMessages);
  const language = useLanguage();
  const { locale } = useFormat();
  const { records: studies, selectedId } = useStudies();
  const dates = new Intl.DateTimeFormat(locale, { dateStyle: "short", timeStyle: "short" });
  const options = studies.map(({ id, spec, createdAt, status }) => ({
    value: id,
    label: [
      studyTitle(spec, language),
      caseTitle(spec.network, language),
      dates.format(createdAt),
      text.status[status],
    ].join(" · "),
  }));
  return (
    <div className="study-picker">
      <Select
        label={text.yourStudies}
        value={selectedId ?? DRAFT}
        options={[
          { value: DRAFT, label: selectedId ? text.newStudy : text.openStudy(studies.length) },
          ...options,
        ]}
        onChange={(id) => useStudies.select(id === DRAFT ? null : id)}
      />
      {selectedId && (
        <Button icon={Plus} onClick={() => useStudies.select(null)}>
          {text.newStudy}
        </Button>
      )}
    </div>
  );
}

export default function StudyView(): ReactElement {
  const { records: studies, selectedId } = useStudies();
  const study = studies.find(({ id }) => id === selectedId);
  const wantsReport = useRoute().query.has("report");
  const root = useRef<HTMLDivElement>(null);
  const lastShown = useRef(selectedId);
  // The button that was pressed goes away with what it replaces, and would leave the keyboard nowhere.
  useEffect(() => {
    if (lastShown.current === selectedId) return;
    lastShown.current = selectedId;
    if (document.activeElement === document.body) root.current?.focus({ preventScroll: true });
  }, [selectedId]);
  if (study && wantsReport) return <StudyReportPage key={study.id} study={study} />;
  return (
    <div ref={root} className="study stack" tabIndex={-1}>
      {studies.length > 0 && <StudyPicker />}
      {study ? <StudyResults key={study.id} study={study} /> : <StudySetup />}
    </div>
  );
}
