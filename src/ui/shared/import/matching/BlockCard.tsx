import { CircleHelp } from "lucide-react";
import type { ReactElement } from "react";
import type { AnyTable } from "../../../../case/fields";
import {
  columnField,
  fieldChoices,
  ROLE_LABELS,
  tableOf,
  unitChoices,
} from "../../../../formats/headings/roles";
import { AS_STAGES } from "../../../../formats/matching/periods";
import {
  type Answer,
  type BlockView,
  type Choice,
  type ColumnView,
  IGNORE,
  type Question,
  ROLES,
} from "../../../../formats/matching-types";
import { columnLetters } from "../../../../formats/sheet";
import { UNIT_NAMES } from "../../../../formats/units";
import { useFormat, useLocalize, useMessages } from "../../../i18n";
import { Button, DataTable, Notice, Select } from "../../../kit";
import { matchingMessages } from "./messages";

interface PickerProps {
  table: AnyTable | "settings";
  block: BlockView;
  column: ColumnView;
  name: string;
  onAnswer(answer: Answer): void;
}

/** The table is shown as it stands in one year. The columns of the other years, or that tell them apart, are read too. */
function isOfStages({ periods }: BlockView, index: number): boolean {
  return periods.some(({ taken, columns }) => taken === AS_STAGES && columns.includes(index));
}

function ColumnPicker({ table, block, column, name, onAnswer }: PickerProps): ReactElement {
  const text = useMessages(matchingMessages);
  const localize = useLocalize();
  const { index, field, unit } = column;
  const held = columnField(table, field);
  const known = held ? unitChoices(held) : [];
  // The heading's own unit stays on offer, however it is spelt.
  const units = known.length > 0 && unit !== "" ? [...new Set([...known, unit])] : known;

  function choose(chosen: string): void {
    const slot = columnField(table, chosen)?.slot;
    const displaced = block.columns.filter((other) => slot && columnField(table, other.field)?.slot === slot);
    const freed = displaced.map((other) => [other.index, { field: IGNORE }]);
    onAnswer({ columns: { ...Object.fromEntries(freed), [index]: { field: chosen } } });
  }

  return (
    <div className="column-picker">
      {table !== "settings" && (
        <Select
          label={text.fieldOf(name)}
          value={field}
          options={[
            { value: IGNORE, label: isOfStages(block, index) ? text.ofStages : text.notUsed },
            ...fieldChoices(table, block.scenarios, block.years).map(({ key, label }) => ({
              value: key,
              label: localize(label),
            })),
          ]}
          onChange={choose}
        />
      )}
      {units.length > 0 ? (
        <Select
          className="column-picker-unit"
          label={text.unitOf(name)}
          value={unit || units[0]}
          options={units.map((value) => ({
            value,
            label: localize(UNIT_NAMES[value] ?? { en: value, pt: value }),
          }))}
          onChange={(chosen) => onAnswer({ columns: { [index]: { field, unit: chosen } } })}
        />
      ) : (
        <span className="column-picker-unit">
          {held?.unit && (unit || (held.unit === "cost" ? "" : held.unit))}
        </span>
      )}
    </div>
  );
}

interface ChoiceListProps {
  label: string;
  choices: readonly Choice[];
  /** Until one is, the list shows its label. */
  chosen?: number;
  onChoose(choice: Choice): void;
}

function ChoiceList({ label, choices, chosen, onChoose }: ChoiceListProps): ReactElement {
  const localize = useLocalize();
  return (
    <Select
      label={label}
      value={String(chosen ?? "")}
      options={[
        ...(chosen === undefined ? [{ value: "", label: `${label}…`, disabled: true }] : []),
        ...choices.map((choice, index) => ({ value: String(index), label: localize(choice.label) })),
      ]}
      onChange={(index) => onChoose(choices[Number(index)])}
    />
  );
}

export interface BlockCardProps {
  block: BlockView;
  questions: readonly Question[];
  onChoose(choice: Omit<Choice, "label">): void;
  onForget(): void;
}

/** One block of numbers as it was read, with its questions and a picker above each column. */
export function BlockCard({ block, questions, onChoose, onForget }: BlockCardProps): ReactElement {
  const text = useMessages(matchingMessages);
  const localize = useLocalize();
  const format = useFormat();
  const { columns, role, rowCount } = block;
  const table = role === "settings" ? role : tableOf(role);
  const onAnswer = (answer: Answer): void => onChoose({ answer });
  const inDoubt = new Set(questions.flatMap((question) => question.columns));
  const stateOf = ({ index, field }: ColumnView): string =>
    inDoubt.has(index) ? "doubt" : field === IGNORE && !isOfStages(block, index) ? "unused" : "used";
  const nameOf = ({ heading, index }: ColumnView): string => heading || text.column(index + 1);
  const title = block.title || block.name;

  return (
    <section className="match-block" aria-label={block.name}>
      <header>
        <div>
          <h3>{title}</h3>
          <p className="import-hint">
            {localize(block.place)}
            {role !== "settings" &&
              columns.length > 0 &&
              ` · ${text.rows(rowCount, format.number(rowCount))}`}
          </p>
        </div>
        {block.periods.map(({ choices, taken }) => (
          <div key={choices[0].label.en} className="match-kind">
            <span className="muted">{text.period}</span>
            <ChoiceList
              label={text.periodOf(title)}
              choices={choices}
              chosen={choices.findIndex(({ period }) => period?.[0] === taken)}
              onChoose={onChoose}
            />
          </div>
        ))}
        {role !== "settings" && (
          <div className="match-kind">
            <span className="muted">{text.kind}</span>
            <Select
              label={text.kindOf(title)}
              value={role}
              options={ROLES.map((value) => ({ value, label: localize(ROLE_LABELS[value]) }))}
              onChange={(chosen) => onAnswer({ role: chosen })}
            />
          </div>
        )}
      </header>
      {block.remembered && (
        <Notice
          actions={
            <Button size="small" onClick={onForget}>
              {text.forget}
            </Button>
          }
        >
          {text.remembered}
        </Notice>
      )}
      {questions.map((question) => (
        // biome-ignore lint/a11y/useSemanticElements: a fieldset cannot lay its legend beside the buttons.
        <div
          key={question.text.en}
          className="match-question"
          role="group"
          aria-label={localize(question.text)}
        >
          <CircleHelp aria-hidden />
          <p>{localize(question.text)}</p>
          <div className="row">
            {question.choices.map((choice) => (
              <Button key={choice.label.en} size="small" onClick={() => onChoose(choice)}>
                {localize(choice.label)}
              </Button>
            ))}
            {question.others && (
              <ChoiceList
                label={localize(question.others.label)}
                choices={question.others.choices}
                onChoose={onChoose}
              />
            )}
          </div>
        </div>
      ))}
      {columns.length > 0 && (
        <DataTable label={title} className="match-table">
          <thead>
            {table && (
              <tr>
                {columns.map((column) => (
                  <td key={column.index} data-state={stateOf(column)}>
                    <ColumnPicker
                      table={table}
                      block={block}
                      column={column}
                      name={nameOf(column)}
                      onAnswer={onAnswer}
                    />
                  </td>
                ))}
              </tr>
            )}
            <tr>
              {columns.map((column) => (
                <th key={column.index} scope="col" data-state={stateOf(column)}>
                  {column.heading && <span className="match-letter">{columnLetters(column.index)}</span>}
                  {nameOf(column)}
                  {inDoubt.has(column.index) && <CircleHelp role="img" aria-label={text.inDoubt} />}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {[...(columns[0]?.samples.keys() ?? [])].map((row) => (
              <tr key={row}>
                {columns.map((column) => {
                  const cell = column.samples[row];
                  return (
                    <td key={column.index} data-state={stateOf(column)}>
                      {typeof cell === "number" ? format.editable(Number(cell.toPrecision(9))) : cell}
                    </td>
                  );
                })}
              </tr>
            ))}
          </tbody>
        </DataTable>
      )}
    </section>
  );
}
