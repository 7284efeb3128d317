import { FIELDS, fieldsIn, RECORDS } from "../../../case/fields";
import type { Localized } from "../../../case/localized";
import type { Case } from "../../../case/model";
import { type CaseFault, checkCase } from "../../../case/validate";
import { usualColumn } from "./columns";
import type { Tab } from "./editor";
import { networkMessages } from "./messages";

export function tabOf({ table, field }: Pick<CaseFault, "table" | "field">): Tab {
  if (!table && field in FIELDS.horizon) return "stages";
  return table ?? (field in FIELDS.economics ? "economics" : "case");
}

/** A problem in the words of the editor's own headings: `Corridors, row 3: Reactance must not be zero.` */
export function problemSentence({ table, row = 0, field, text }: CaseFault): Localized {
  function say(language: keyof Localized): string {
    const { tabs, fields, cell } = networkMessages[language];
    if (table) {
      const label = usualColumn(table, field).label[language];
      return `${cell(tabs[table], row + 1)}: ${label} ${text[language]}.`;
    }
    const labels: Record<string, string | undefined> = fields;
    const ofRecord = new Map(RECORDS.flatMap(fieldsIn)).get(field)?.label[language];
    return `${labels[field] ?? ofRecord ?? field} ${text[language]}.`;
  }
  return { en: say("en"), pt: say("pt") };
}

/** What is wrong with a field that belongs to no table. */
export function faultOf(network: Case, field: string): Localized | undefined {
  return checkCase(network).find((fault) => !fault.table && fault.field === field)?.text;
}
