/** From the files that a class hands in, or a learning platform's zip of them, to submissions. */
import { strFromU8, strToU8 } from "fflate";
import { describeError, InputError, type Localized } from "../case/localized";
import { Report } from "../formats/report";
import { decodeText } from "../formats/text";
import { answersIn, isBesideThePoint, linksIn, NO_ANSWER } from "./find-answers";
import { isAnswer, type Submission, withoutRepeats } from "./submission";
import { isZip, type ZipEntry, zipEntries } from "./zip";

export interface HandedFile {
  /** With its folders, which is where a platform puts the student's name. */
  name: string;
  size: number;
  read(): Promise<Uint8Array>;
}

const MEGABYTE = 2 ** 20;

export const COLLECT_LIMITS = {
  files: 3000,
  fileBytes: 10 * MEGABYTE,
  /** A class's zip also holds its reports. */
  zipBytes: 500 * MEGABYTE,
  /** Of all that is read from one zip and those inside it. */
  unzippedBytes: 500 * MEGABYTE,
  /** The platform's zip, a student's in that, and a document, which is a zip too. */
  depth: 3,
} as const;

const SYSTEM_FILE = /(^|\/)(\.[^./]|~\$|__MACOSX\/|(thumbs\.db|desktop\.ini)$)/i;
const isHandedIn = (name: string): boolean => !name.endsWith("/") && !SYSTEM_FILE.test(name);
const NEVER_TEXT = /\.(pdf|png|jpe?g|gif|heic|webp|mp4|mov|rar|7z|gz)$/i;
const OFFICE_FILE = /\.(docx|xlsx|pptx|od[tsp])$/i;
const MARKUP = /^\s*<(!doctype|!--|\?xml|[a-z]+\d?[\s>/])/i;
/** Each mail of a mailbox file starts with such a line. */
const MAILBOX_LINE = /^From \S+ .*\d:\d\d.*\r?\n/m;

const FAULTS = {
  kind: {
    en: "This kind of file is not read. An answer is a .json file or a link.",
    pt: "Este tipo de arquivo não é lido. Uma resposta é um arquivo .json ou um link.",
  },
  empty: { en: "The file is empty.", pt: "O arquivo está vazio." },
  large: {
    en: "It is past the limit of 10 MB for a file, or 500 MB for a zip.",
    pt: "Passa do limite de 10 MB por arquivo, ou de 500 MB por zip.",
  },
  many: {
    en: `It has more than the limit of ${COLLECT_LIMITS.files} files.`,
    pt: `Tem mais que o limite de ${COLLECT_LIMITS.files} arquivos.`,
  },
  deep: { en: "It lies inside too many zips.", pt: "Está dentro de zips demais." },
  unreadable: { en: "The file cannot be read.", pt: "Não é possível ler o arquivo." },
  notLoaded: {
    en: "The reader of mail and documents could not be loaded. Reload the page while online, and drop the file again.",
    pt: "Não foi possível carregar o leitor de e-mails e documentos. Recarregue a página com conexão e solte o arquivo de novo.",
  },
} satisfies Record<string, Localized>;

/** What is left for one zip, with all that it holds. */
interface Allowance {
  files: number;
  bytes: number;
}

function countFile(left: Allowance): true {
  if (--left.files < 0) throw new InputError(FAULTS.many);
  return true;
}

function inside(container: string, { name, size, unpack }: ZipEntry, left: Allowance): HandedFile {
  return {
    name: `${container}/${name}`,
    size,
    async read() {
      if (size > left.bytes) throw new InputError(FAULTS.large);
      left.bytes -= size;
      return unpack();
    },
  };
}

/** A document's parts are not files that anybody handed in, so they have a count of their own. */
function entriesOf(zip: string, bytes: Uint8Array, left: Allowance): HandedFile[] {
  const own = OFFICE_FILE.test(zip) ? { ...left, files: COLLECT_LIMITS.files } : { ...left };
  const entries = zipEntries(bytes, (name) => isHandedIn(name) && countFile(own));
  if (!OFFICE_FILE.test(zip)) left.files = own.files;
  return entries.map((entry) => inside(zip, entry, left));
}

async function textOfMarkup(markup: string, isXml = false): Promise<string> {
  const { markupText } = await loaded(import("./markup"));
  return markupText(markup, isXml);
}

async function officeText(parts: readonly HandedFile[]): Promise<string> {
  const texts: string[] = [];
  for (const { name, size, read } of parts) {
    if (!/\.(xml|rels)$/i.test(name) || size > COLLECT_LIMITS.fileBytes) continue;
    texts.push(await textOfMarkup(strFromU8(await read()), true));
  }
  return texts.join("\n");
}

function loaded<Module>(loading: Promise<Module>): Promise<Module> {
  return loading.catch(() => Promise.reject(new InputError(FAULTS.notLoaded)));
}

/** Of two readings of one text, the first, unless the other has more answers or a better reason. */
function better(first: Submission[], other: Submission[]): Submission[] {
  const more = other.filter(isAnswer).length - first.filter(isAnswer).length;
  return more > 0 || (more === 0 && "fault" in first[0] && first[0].fault === NO_ANSWER) ? other : first;
}

/** A form's export has the markup of its text boxes inside its cells. */
async function readText(name: string, text: string): Promise<Submission[]> {
  const plain = answersIn(name, text);
  const isPage = MARKUP.test(text) || /\.x?html?$/i.test(name);
  if (!isPage && !/<\/?(p|br|div|span|a)\b[^<>]*>|&(quot|nbsp|#\w+);/i.test(text)) return plain;
  const shown = answersIn(name, await textOfMarkup(text));
  return isPage ? better(shown, plain) : better(plain, shown);
}

/** Without MIME's headers nothing in a mail is encoded, and it is read as text. */
function isMail(text: string): boolean {
  const [headers] = text.trimStart().split("\n\n", 1);
  return /^(From |[\w-]+:)/.test(headers) && /^(mime-version|content-t[\w-]+):/im.test(headers);
}

async function readMail(
  name: string,
  raw: Uint8Array,
  depth: number,
  left: Allowance,
): Promise<Submission[]> {
  const { default: parser } = await loaded(import("postal-mime"));
  const mail = await parser.parse(raw).catch(() => Promise.reject(new InputError(FAULTS.unreadable)));
  const files = mail.attachments
    // A signature's pictures.
    .filter(({ mimeType, disposition }) => !mimeType.startsWith("image/") || disposition === "attachment")
    .filter(() => countFile(left))
    .map(({ filename, content }, place) => {
      const bytes = typeof content === "string" ? strToU8(content) : new Uint8Array(content);
      return inside(
        name,
        { name: filename || `#${place + 1}`, size: bytes.length, unpack: () => bytes },
        left,
      );
    });
  const attached = await readFiles(files, depth, left);
  const body = better(
    answersIn(name, `${mail.text ?? ""}\n${mail.subject ?? ""}`),
    answersIn(name, await textOfMarkup(mail.html ?? "")),
  );
  const isCoverNote = attached.some((found) => !isBesideThePoint(found)) && body.every(isBesideThePoint);
  return withoutRepeats([...attached, ...(isCoverNote ? [] : body)]);
}

async function readMailbox(
  name: string,
  raw: Uint8Array,
  depth: number,
  left: Allowance,
): Promise<Submission[]> {
  // As Latin-1, so that each byte comes back as it was.
  const text = strFromU8(raw, true).replace(/^\xef\xbb\xbf/, "");
  const mails = text.startsWith("From ") ? text.split(MAILBOX_LINE).filter((mail) => mail.trim()) : [text];
  const found: Submission[][] = [];
  for (const [place, mail] of mails.entries()) {
    const source = mails.length > 1 && countFile(left) ? `${name} #${place + 1}` : name;
    found.push(await readMail(source, strToU8(mail.trimStart(), true), depth, left));
  }
  return found.flat();
}

/** A link's checksum vouches for it wherever it stands, as in Outlook's .msg or Word's .doc, which use UTF-16. */
function readBinary(name: string, bytes: Uint8Array): Submission[] {
  const found = linksIn(name, strFromU8(bytes, true).replaceAll("\0", "")).filter(isAnswer);
  if (found.length === 0) throw new InputError(FAULTS.kind);
  return found;
}

function textOf(name: string, bytes: Uint8Array): string | undefined {
  try {
    return decodeText({ name, bytes }, new Report());
  } catch {
    return undefined;
  }
}

async function readFile(
  { name, size, read }: HandedFile,
  depth: number,
  left: Allowance,
): Promise<Submission[]> {
  if (NEVER_TEXT.test(name)) throw new InputError(FAULTS.kind);
  if (size > COLLECT_LIMITS[/\.zip$/i.test(name) ? "zipBytes" : "fileBytes"])
    throw new InputError(FAULTS.large);
  const bytes = await read().catch((error: unknown) => {
    throw error instanceof InputError ? error : new InputError(FAULTS.unreadable);
  });
  if (bytes.length === 0) throw new InputError(FAULTS.empty);
  if (!isZip(bytes)) {
    if (bytes.length > COLLECT_LIMITS.fileBytes) throw new InputError(FAULTS.large);
    const text = textOf(name, bytes);
    if (text === undefined) return readBinary(name, bytes);
    return isMail(text) ? readMailbox(name, bytes, depth, left) : readText(name, text);
  }
  if (depth === COLLECT_LIMITS.depth) throw new InputError(FAULTS.deep);
  const entries = entriesOf(name, bytes, left);
  if (OFFICE_FILE.test(name)) return answersIn(name, await officeText(entries));
  const found = await readFiles(entries, depth + 1, left);
  return found.length > 0 ? found : [{ source: name, fault: NO_ANSWER }];
}

const BY_NAME = new Intl.Collator("en", { numeric: true });

async function readFiles(
  files: readonly HandedFile[],
  depth: number,
  left?: Allowance,
): Promise<Submission[]> {
  const found: Submission[][] = [];
  for (const file of files.toSorted((a, b) => BY_NAME.compare(a.name, b.name))) {
    const allowance = left ?? { files: COLLECT_LIMITS.files, bytes: COLLECT_LIMITS.unzippedBytes };
    found.push(
      await readFile(file, depth, allowance).catch((error: unknown) => [
        { source: file.name, fault: describeError(error) },
      ]),
    );
  }
  return found.flat();
}

export function assertFileCount(count: number): void {
  if (count <= COLLECT_LIMITS.files) return;
  throw new InputError({
    en: `There are more than ${COLLECT_LIMITS.files} files, the limit for one marking. Is this the right folder?`,
    pt: `Há mais de ${COLLECT_LIMITS.files} arquivos, o limite de uma correção. Esta é a pasta certa?`,
  });
}

/** The name of the class's zip or folder tells no answer from another, and changes from one download to the next. */
function withoutSharedRoot(submissions: Submission[]): Submission[] {
  const root = submissions[0]?.source.match(/^[^/]+\//)?.[0];
  if (!root || submissions.length < 2 || !submissions.every(({ source }) => source.startsWith(root)))
    return submissions;
  return submissions.map((handed) => ({ ...handed, source: handed.source.slice(root.length) }));
}

/** Every file gives at least one submission, except what an operating system leaves in a folder. */
export async function collectAnswers(files: readonly HandedFile[]): Promise<Submission[]> {
  const handedIn = files.filter(({ name }) => isHandedIn(name));
  assertFileCount(handedIn.length);
  return withoutSharedRoot(await readFiles(handedIn, 0));
}
