/** What a table's title, or the name of its sheet or matrix, says of it. */
import type { Role } from "../matching-types";
import { wordsOf } from "./words";

const NO_INPUT = /^(capacitor|condensador|shunt|result|solu[tc]|output|saida|salida|note|readme|leiame)/;

const SUBJECTS: [Role, RegExp][] = [
  ["ignore", NO_INPUT],
  ["ignore", /^(profile|perfil)/],
  ["corridors", /^(branch|lines?$|linedata|ldata|linha|linea|ramo|rama|dlin|circuit|corr[ie]dor)/],
  ["generators", /^(gen|ger|dger|usina|plant)/],
  ["loads", /^(loads?$|demand|cargas?$)/],
  ["buses", /^(bus|barra|dbar|nod[eo]|nudo)/],
];
const EXISTING = /^exist/;
const CANDIDATE = /^(candidat|prospect|propos|propuest)/;

/** `existing` or `candidates`, unless the title speaks of both. */
export function circuitsTitled(title: string): "existing" | "candidates" | undefined {
  const words = wordsOf(title);
  const existing = words.some((word) => EXISTING.test(word));
  const candidates = words.some((word) => CANDIDATE.test(word)) || title.endsWith("ne_branch");
  if (existing === candidates) return undefined;
  return existing ? "existing" : "candidates";
}

/** Nothing if the title names several subjects, as "Bus and line data" does. */
export function subjectOf(title: string): Role | undefined {
  // "24-bus" is the system's name, not the table's subject.
  const words = wordsOf(title.replace(/\d+[\s_-]*(bus|barra|nod)\w*/gi, ""));
  const subjects = SUBJECTS.filter(([, pattern]) => words.some((word) => pattern.test(word)));
  if (subjects[0]?.[0] === "ignore") return "ignore";
  return subjects.length === 1 ? subjects[0][0] : undefined;
}

/** Whether the title names what is no input to a DC plan: results, notes, reactive equipment. */
export const namesNoInput = (title: string): boolean => wordsOf(title).some((word) => NO_INPUT.test(word));
