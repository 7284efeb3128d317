/** Rows are often kept in a file of their own: AMPL's `param: x := include lines.dat;`, or GAMS's `$include`. */
import type { ImportFile } from "../import-types";
import { assertImportSize } from "../limits";
import { Report } from "../report";
import { decodeText } from "../text";

export const isAmplModel = (file: string): boolean => /\.(mod|run)$/i.test(file);

export function isAmpl(file: string, text: string): boolean {
  return isAmplModel(file) || /(?:^|;)[ \t]*param(?:\s*:|[ \t]+\w+[^;]{0,200}?:=)/m.test(text);
}

export function isGams(file: string, text: string): boolean {
  // An included file may also be a bare table.
  const declares = /\.inc$/i.test(file) && /^[ \t]*(?:table|parameters?|scalars?|sets?)\b/im.test(text);
  return declares || /\.gms$/i.test(file) || /^[ \t]*(?:table|parameters?)[ \t]+\w+\([\w*, ]+\)/im.test(text);
}

/** Parts the lines of an included file, which all take the number of the line that includes them. */
export const INCLUDED_BREAK = "\v";

const AMPL_INCLUDE = /#.*|\b(include|data|model)[ \t]+(["']?)([^\s;"']+)\2/g;
const GAMS_INCLUDE = /^\$ *(include)[ \t]+(["']?)([^\n;"']*[^\s;"'])\2;?/gim;

/** Rows take the place of the statement that includes them. A file of whole statements is read by itself. */
export function withIncludes(files: readonly ImportFile[]): readonly ImportFile[] {
  const textOf = (file: ImportFile): string => decodeText(file, new Report());
  const included = new Set<ImportFile>();
  let size = 0;
  const joined = files.map((file) => {
    // Latin-1 never fails, and is enough to see whether the file includes anything.
    const rough = /\.(dat|txt|mod|run|gms|inc)$/i.test(file.name)
      ? new TextDecoder("latin1").decode(file.bytes)
      : "";
    const inAmpl = isAmpl(file.name, rough);
    if ((!inAmpl && !isGams(file.name, rough)) || !/include|\b(data|model)[ \t]/i.test(rough)) return file;
    const text = textOf(file).replace(
      inAmpl ? AMPL_INCLUDE : GAMS_INCLUDE,
      (statement, command, _quote, path?: string) => {
        const wanted = path?.split(/[/\\]/).at(-1)?.toLowerCase();
        const part = files.find(
          (other) => other !== file && [wanted, `${wanted}.gms`].includes(other.name.toLowerCase()),
        );
        if (!part) return statement;
        size += part.bytes.length;
        assertImportSize([{ name: file.name, size }]);
        const rows = textOf(part);
        if (
          inAmpl
            ? command !== "include" || isAmpl(part.name, rows)
            : /^[ \t]*(table|parameter|scalar|set)s?\s/im.test(rows) && isGams(part.name, rows)
        )
          return "";
        included.add(part);
        return inAmpl ? rows.replace(/#.*/g, "").replace(/\s+/g, " ") : rows.replaceAll("\n", INCLUDED_BREAK);
      },
    );
    return { ...file, bytes: new TextEncoder().encode(text) };
  });
  return joined.filter((_, index) => !included.has(files[index]));
}
