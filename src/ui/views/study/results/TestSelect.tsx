import type { ReactElement } from "react";
import type { StudyReport } from "../../../../study/report";
import { Select } from "../../../kit";

export interface TestSelectProps {
  label: string;
  report: StudyReport;
  /** A test's index; `null` is `all`. */
  value: number | null;
  onChange(test: number | null): void;
  /** The name of a choice that stands for no one test. */
  all?: string;
}

export function TestSelect({ label, report, value, onChange, all }: TestSelectProps): ReactElement {
  const tests = report.tests.map((test) => ({ value: String(test.index), label: test.label }));
  return (
    <Select
      className="test-select"
      label={label}
      value={String(value ?? "")}
      options={all ? [{ value: "", label: all }, ...tests] : tests}
      onChange={(chosen) => onChange(chosen === "" ? null : Number(chosen))}
    />
  );
}
