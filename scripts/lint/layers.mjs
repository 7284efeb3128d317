/**
 * The layers of each folder, lowest first. An entry imports only from the rows before its own,
 * so the entries of one row never import one another, and no cycle can form.
 */
export const LAYERS = {
  src: [
    ["case"],
    ["formats"],
    ["grid"],
    ["operation"],
    ["search"],
    ["exact", "reliability"],
    ["study", "assignment"],
    ["workers"],
    ["library"],
    ["sandbox"],
    ["cli", "ui"],
  ],
  "src/formats": [
    ["matching-types.ts", "units.ts", "file-name.ts", "templates.ts", "project"],
    ["import-types.ts", "case-json.ts", "link"],
    ["report.ts", "numbers.ts", "csv.ts"],
    ["sheet.ts", "text.ts", "limits.ts", "off.ts", "typed-numbers.ts"],
    ["headings", "foreign", "folder.ts", "paste.ts"],
    ["blocks", "json-import.ts"],
    ["matching"],
    ["tables"],
    ["matpower", "workbook"],
    ["modelling"],
    ["import.ts", "export.ts"],
  ],
  "src/ui": [["state", "styles"], ["i18n"], ["kit"], ["shared"], ["views"], ["shell"], ["main.tsx"]],
  "src/ui/shared": [
    ["algorithms", "diagram", "export"],
    ["charts", "runs", "offline"],
    ["storage", "about"],
    ["open-case", "own-code"],
    ["plan", "share"],
    ["assignment"],
    ["import", "proof"],
    ["convergence", "report"],
  ],
  "src/ui/views": [["network", "optimise", "race", "inspect", "what-if", "study", "learn", "assignments"]],
};
