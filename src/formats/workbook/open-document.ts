/**
 * An .ods or .fods, made safe for the spreadsheet library. It repeats a cell as often as the file says, sees
 * nothing as hidden, skips a value that has no text, and misses the formats that are set on a column. So the
 * formats are left out, and units are read from the text that each cell shows.
 */
import { tidy } from "../../case/model";
import { CellBudget } from "../report";

/** By index from 0, as the library gives them for other formats. */
type Visibility = { hidden: boolean }[];

export interface OpenDocumentSheet {
  hidden: boolean;
  rows: Visibility;
  columns: Visibility;
}

const TAG = /<table:(table|table-row|table-column|table-cell)(\s[^<>]*?)?(\/?)>/g;
const VALUE_TYPES = /^(float|percentage|currency|date|time|boolean|string)$/;
/** A longer run is blank, or else past the limit on cells. */
const MAX_HIDDEN_RUN = 256;

function attributesOf(text: string): Map<string, string> {
  return new Map(
    [...text.matchAll(/\s([\w:-]+)=(?:"([^"]*)"|'([^']*)')/g)].map(([, name, a, b]) => [name, a ?? b]),
  );
}

function hiddenTableStyles(xml: string): Set<string | undefined> {
  const styles = xml.split("<style:style").slice(1);
  return new Set(
    styles
      .filter((style) => /<style:table-properties[^<>]*table:display="false"/.test(style))
      .map((style) => /style:name="([^"]*)"/.exec(style)?.[1]),
  );
}

/** The text, such as `MW` or none, of each format that shows numbers in thousands or millions. */
export function scaledTexts(xml: string): string[] {
  const formats = xml
    .split(/<\/?number:(?:number|currency)-style/)
    .filter((part) => part.includes(":display-factor="));
  return formats.map((format) =>
    [...format.matchAll(/<number:(?:text|currency-symbol)[^<>]*>([^<]*)/g)].map(([, text]) => text).join(""),
  );
}

/** A percentage becomes the number that it shows, and a formula with no saved result NaN. */
function valueAttributes(attributes: ReadonlyMap<string, string>, empty: boolean): string | undefined {
  const type = attributes.get("office:value-type");
  const float = (value: number): string => ` office:value-type="float" office:value="${value}"`;
  if (type === "percentage") return float(tidy(Number(attributes.get("office:value")) * 100));
  if (type) return VALUE_TYPES.test(type) ? undefined : ' office:value-type="string"';
  return empty && attributes.has("table:formula") ? float(Number.NaN) : undefined;
}

function repairedCell(text: string, attributes: ReadonlyMap<string, string>, empty: boolean): string {
  const value = valueAttributes(attributes, empty);
  const kept = value
    ? text.replace(/\s(?:office|calcext):value(?:-type)?=["'][^"']*["']/g, "") + value
    : text;
  const shown = attributes.get("office:value-type") === "percentage" ? "%" : "";
  return `<table:table-cell${kept}>${empty ? `<text:p>${shown}</text:p></table:table-cell>` : ""}`;
}

/** Nothing if the document is no spreadsheet. */
export function prepareOpenDocument(
  name: string,
  xml: string,
): { flat: string; sheets: OpenDocumentSheet[] } | undefined {
  const [start, end] = [xml.indexOf("<office:spreadsheet"), xml.lastIndexOf("</office:spreadsheet>")];
  if (start < 0) return undefined;
  if (end < 0) throw new Error("The document is cut short");
  const hiddenStyles = hiddenTableStyles(xml.slice(0, start));
  const budget = new CellBudget();
  const sheets: OpenDocumentSheet[] = [];
  const passed = { rows: 0, columns: 0 };
  let rowRepeats = 1;

  function pass(axis: "rows" | "columns", attributes: ReadonlyMap<string, string>): number {
    const repeats = Math.max(Number(attributes.get(`table:number-${axis}-repeated`)) || 1, 1);
    if (/collapse|filter/.test(attributes.get("table:visibility") ?? "")) {
      for (let step = 0; step < Math.min(repeats, MAX_HIDDEN_RUN); step++) {
        sheets[sheets.length - 1][axis][passed[axis] + step] = { hidden: true };
      }
    }
    passed[axis] += repeats;
    return repeats;
  }

  const body = xml
    .slice(start, end)
    .replace(/(<table:table-cell(?:\s[^<>]*)?)(?<!\/)>\s*<\/table:table-cell>/g, "$1/>");
  const repaired = body.replace(TAG, (tag, kind: string, text = "", empty: string) => {
    const attributes = attributesOf(text);
    if (kind === "table" && !empty) {
      sheets.push({
        hidden: hiddenStyles.has(attributes.get("table:style-name") ?? ""),
        rows: [],
        columns: [],
      });
      Object.assign(passed, { rows: 0, columns: 0 });
    } else if (kind === "table-column") {
      pass("columns", attributes);
    } else if (kind === "table-row") {
      rowRepeats = pass("rows", attributes);
      if (empty) return `<table:table-row${text}></table:table-row>`;
    } else if (kind === "table-cell") {
      if (empty && !attributes.has("office:value-type") && !attributes.has("table:formula")) return tag;
      const repeats = Math.max(Number(attributes.get("table:number-columns-repeated")) || 1, 1);
      budget.spend(repeats * rowRepeats, 0, 0, () => ({ en: name, pt: name }));
      return repairedCell(text, attributes, empty !== "");
    }
    return tag;
  });
  return {
    flat: `<?xml version="1.0"?><office:document><office:body>${repaired}</office:spreadsheet></office:body></office:document>`,
    sheets,
  };
}
