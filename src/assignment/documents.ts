/** Assignments and answers as files. */
import * as z from "zod/mini";
import { findBuiltIn } from "../case/built-ins";
import { InputError, type Localized } from "../case/localized";
import type { Case } from "../case/model";
import { scenariosOf } from "../case/scenarios";
import { readCase } from "../formats/case-json";
import {
  ANSWER,
  ASSIGNMENT,
  currentVersion,
  type Fields,
  fieldsOf,
  migrate,
} from "../formats/project/migrate";
import { readShape } from "../formats/project/schema";
import { quote, refuse } from "../formats/report";
import { readModel } from "../search/combinations";
import { type Answer, ASSIGNMENT_LIMITS, type Assignment, type AssignmentDraft, idOf } from "./assignment";

export const ASSIGNMENT_FORMAT = "aga-pet-assignment";
export const ANSWER_FORMAT = "aga-pet-answer";

const id = z.string().check(z.regex(/^[\w-]{1,40}$/));
const textOf = (field: keyof typeof ASSIGNMENT_LIMITS): z.ZodMiniString<string> =>
  z.string().check(z.maxLength(ASSIGNMENT_LIMITS[field]));
const authored = (field: "title" | "task") =>
  z.union([textOf(field), z.object({ en: textOf(field), pt: textOf(field) })]);

const assignmentSchema = z.object({
  id,
  title: authored("title"),
  task: authored("task"),
  allowsSearches: z.boolean(),
  showsBestKnown: z.boolean(),
  loadVariation: z.number().check(z.gte(0), z.lte(ASSIGNMENT_LIMITS.loadVariation)),
  revisedAt: z.optional(z.number().check(z.gte(0), z.lte(8e15))),
  model: z.record(z.string(), z.unknown()),
  /** The id of a built-in case, or a case. */
  case: z.unknown(),
});

export const workSchema = z.object({
  name: textOf("name"),
  student: z._default(textOf("student"), ""),
  plan: textOf("plan"),
  notes: z._default(textOf("notes"), ""),
});

const answerSchema = z.extend(workSchema, { assignment: id, title: z._default(textOf("title"), "") });

function readNamedCase(value: unknown): Case {
  if (typeof value !== "string") return readCase(value);
  return (
    findBuiltIn(value)?.network ??
    refuse(
      quote(value),
      "this AGA-PET has no such built-in case. Update the app.",
      "este AGA-PET não tem esse caso embutido. Atualize o aplicativo.",
    )
  );
}

export function assignmentOf(fields: Fields): Assignment {
  const { case: given, model, ...rest } = readShape(assignmentSchema, fields);
  const network = readNamedCase(given);
  const canShift = scenariosOf(network).some(({ loads }) => loads.filter((load) => load > 0).length > 1);
  if (rest.loadVariation > 0 && !canShift) {
    throw new InputError({
      en: "Loads can vary only in a case with load at two buses or more, because their total stays the same.",
      pt: "As cargas só podem variar em um caso com carga em duas barras ou mais, porque o total não muda.",
    });
  }
  return { ...rest, network, model: readModel(model).model };
}

/** Control characters, and those that turn the direction of what follows, have no place in a name. */
function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\p{Bidi_Control}\s]+/gu, " ").trim();
}

export function answerOf(fields: Fields): Answer {
  const answer = readShape(answerSchema, fields);
  return { ...answer, name: oneLine(answer.name), student: oneLine(answer.student) };
}

export function assignmentFields({ network, ...rest }: Assignment): Fields {
  return { ...rest, case: network };
}

/** Refuses what a student's page would refuse. */
export function createAssignment(draft: AssignmentDraft): Assignment {
  return assignmentOf(assignmentFields({ ...draft, id: idOf(draft) }));
}

const OTHER_FORMATS = new Map<unknown, Localized>([
  [ASSIGNMENT_FORMAT, { en: "This is an assignment", pt: "Isto é uma tarefa" }],
  [ANSWER_FORMAT, { en: "This is an answer", pt: "Isto é uma resposta" }],
  ["aga-pet-case", { en: "This is a case file", pt: "Isto é um arquivo de caso" }],
  ["aga-pet-project", { en: "This is a project file", pt: "Isto é um arquivo de projeto" }],
]);

function assertFormat({ format }: Fields, wanted: string, name: Localized): void {
  if (format === wanted) return;
  const other = OTHER_FORMATS.get(format);
  throw new InputError(
    other
      ? { en: `${other.en}, not ${name.en}.`, pt: `${other.pt}, não ${name.pt}.` }
      : { en: `This is not ${name.en} from AGA-PET.`, pt: `Isto não é ${name.pt} do AGA-PET.` },
  );
}

/** `format` comes first, so that the start of a file tells what it is. */
export function assignmentDocument(assignment: Assignment): Fields {
  return { format: ASSIGNMENT_FORMAT, version: currentVersion(ASSIGNMENT), ...assignmentFields(assignment) };
}

export function answerDocument(answer: Answer): Fields {
  return { format: ANSWER_FORMAT, version: currentVersion(ANSWER), ...answer };
}

export function readAssignment(document: unknown): Assignment {
  const fields = fieldsOf(document);
  assertFormat(fields, ASSIGNMENT_FORMAT, { en: "an assignment", pt: "uma tarefa" });
  return assignmentOf(migrate(ASSIGNMENT, fields.version, fields));
}

export function readAnswer(document: unknown): Answer {
  const fields = fieldsOf(document);
  assertFormat(fields, ANSWER_FORMAT, { en: "an answer", pt: "uma resposta" });
  return answerOf(migrate(ANSWER, fields.version, fields));
}

export function writeDocument(document: Fields): string {
  return `${JSON.stringify(document, null, 1)}\n`;
}

export function parseDocument(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new InputError({
      en: "The file is cut off or damaged: it is not valid JSON.",
      pt: "O arquivo está cortado ou danificado: não é um JSON válido.",
    });
  }
}
