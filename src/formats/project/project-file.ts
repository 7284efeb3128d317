/** One JSON file with all of a user's work, in one list for each kind. */
import { InputError } from "../../case/localized";
import { currentVersion, fieldsOf, migrate, PROJECT } from "./migrate";
import { projectListSchema, projectSchema, readShape } from "./schema";

const PROJECT_FORMAT = "aga-pet-project";
const PROJECT_MEGABYTES = 200;

export interface ProjectItems {
  /** The id of the case to open. */
  open: string | null;
  [list: string]: unknown;
}

/** `format` comes first, so that the start of a file tells what it is. Every release needs three of the lists. */
export function writeProject({ open, ...lists }: ProjectItems): string {
  const filled = Object.fromEntries(
    Object.entries(lists).filter(([, list]) => (list as unknown[]).length > 0),
  );
  const project = {
    format: PROJECT_FORMAT,
    version: currentVersion(PROJECT),
    open,
    cases: [],
    runs: [],
    studies: [],
    ...filled,
  };
  return `${JSON.stringify(project)}\n`;
}

export function assertProjectSize(bytes: number): void {
  if (bytes <= PROJECT_MEGABYTES * 2 ** 20) return;
  throw new InputError({
    en: `The file is larger than ${PROJECT_MEGABYTES} MB, the limit for a project.`,
    pt: `O arquivo tem mais de ${PROJECT_MEGABYTES} MB, o limite de um projeto.`,
  });
}

/** `undefined` for text that is no JSON, and none of ours. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    const head = text.slice(0, 200);
    if (head.includes("aga-pet-study"))
      throw new InputError({
        en: "This study's file is cut off or damaged: it is not valid JSON.",
        pt: "O arquivo deste estudo está cortado ou danificado: não é um JSON válido.",
      });
    if (!head.includes(PROJECT_FORMAT)) return undefined;
    throw new InputError({
      en: "This project file is cut off or damaged: it is not valid JSON.",
      pt: "Este arquivo de projeto está cortado ou danificado: não é um JSON válido.",
    });
  }
}

/** The items are in today's shape, and still to be validated. */
export function readProject(text: string): ProjectItems {
  return readProjectValue(parseJson(text));
}

export function readProjectValue(value: unknown): ProjectItems {
  const fields = fieldsOf(value);
  if (fields.format !== PROJECT_FORMAT) {
    throw new InputError({
      en: "This is not an AGA-PET project file. To open a case, use Import in the Network view.",
      pt: "Este não é um arquivo de projeto do AGA-PET. Para abrir um caso, use Importar na tela Rede.",
    });
  }
  const { format: _, version, ...items } = readShape(projectSchema, migrate(PROJECT, fields.version, fields));
  return items;
}

export function listIn(project: ProjectItems, list: string): unknown[] {
  return readShape(projectListSchema, { [list]: project[list] })[list] ?? [];
}
