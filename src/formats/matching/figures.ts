/** A figure of the case's own, such as the annuity, as a table of one cell: its unit is asked about like a column's. */

import type { Block, Setting } from "../blocks/block";
import { NO_SCENARIOS } from "../headings/scenario-columns";
import { type Answer, IGNORE, type Question } from "../matching-types";
import type { MatchedColumn } from "./columns";
import type { MatchedBlock } from "./match";
import { profilesOf } from "./profile";
import { unitInDoubt } from "./unit-questions";

export interface Figure {
  setting: Setting;
  match: MatchedBlock;
  column: MatchedColumn;
  /** None once it is answered. */
  question?: Question;
}

export function blockOfSetting({ sheet, row, index, heading }: Setting): Block {
  const cell = { line: row.line, cells: [row.cells[index] ?? ""], units: [row.units?.[index]] };
  return {
    sheet,
    name: heading,
    title: heading,
    line: row.line,
    headings: [{ text: heading }],
    rows: [cell],
  };
}

export function matchFigure(setting: Setting, block: Block, answer: Answer = {}): Figure {
  const { field = setting.field, unit = setting.unit } = answer.columns?.[0] ?? {};
  const profiles = profilesOf(block);
  const match: MatchedBlock = {
    block,
    profiles,
    answer,
    scenarios: NO_SCENARIOS,
    role: "ignore",
    guessed: false,
  };
  const column = {
    profile: profiles[0],
    heading: setting.heading,
    field: field === IGNORE ? undefined : setting.field,
    unit,
  };
  return { setting, match, column, question: unitInDoubt(match, column) };
}
