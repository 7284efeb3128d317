/** The manual names only what exists. It asks the built command line for its flags: `npm run build:cli` comes first. */

import { existsSync, globSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { scripts } from "../../../package.json";
import { outputOf } from "../../support/command";

const PAGES = ["README.md", ...globSync("docs/*.md")];
const FLAG = /(?<![\w-])--[a-z][\w-]*/g;

const read = (path: string) => readFileSync(path, "utf8");
const captured = (text: string, pattern: RegExp) => [...text.matchAll(pattern)].map(([, part]) => part);

/** Each match in these files that is wrong, as "file: match". */
function wrongIn(files: string[], pattern: RegExp, isRight: (part: string, file: string) => boolean) {
  const found = files.flatMap((file) => captured(read(file), pattern).map((part) => [file, part]));
  expect(found).not.toEqual([]);
  return found.filter(([file, part]) => !isRight(part, file)).map((pair) => pair.join(": "));
}

/** As GitHub makes them of the headings. */
const anchorsOf = (page: string) =>
  captured(read(page), /^#+ (.*)/gm).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );

test("every link leads to a file, and to a heading in it", () => {
  const resolves = (link: string, page: string) => {
    const [path, anchor] = link.split("#");
    const target = path ? join(dirname(page), path) : page;
    return existsSync(target) && (anchor === undefined || anchorsOf(target).includes(anchor));
  };
  expect(wrongIn(PAGES, /\]\((?!https:)([^)]+)\)/g, resolves)).toEqual([]);
});

test("the README lists every page", () => {
  const listed = captured(read("README.md"), /^\| \[.*?\]\((.*?)\)/gm).map((path) => join(path));
  expect(listed.toSorted()).toEqual(PAGES.slice(1).toSorted());
});

test("the pages that the code names exist, and so do the paths and scripts that the pages name", () => {
  const code = globSync("{src,tests,scripts,converters}/**/*.{ts,tsx,mjs,py}");
  expect(wrongIn(code, /\b(docs\/[\w-]+\.md)/g, existsSync)).toEqual([]);
  expect(wrongIn(PAGES, /[` ]((?:src|tests|scripts|converters)\/[\w./-]*)/g, existsSync)).toEqual([]);
  expect(wrongIn(PAGES, /npm run ([\w:-]+)/g, (name) => name in scripts)).toEqual([]);
});

test("every flag exists, and an example's belong to its command", () => {
  const help = (...words: string[]) => outputOf([...words, "--help"]);
  const commands = captured(help().split("Commands:")[1], /^ {2}(?!help)(\w+)/gm);
  const flagsOf = new Map(
    commands.map((name) => [name, captured(help(name), /^ {2}(?:-\w, )?(--[\w-]+)/gm)]),
  );
  const all = new Set([...flagsOf.values()].flat());

  const isCommand = (example: string) => {
    const known = flagsOf.get(example.split(" ")[0]);
    return known !== undefined && (example.match(FLAG) ?? []).every((flag) => known.includes(flag));
  };
  expect(wrongIn(PAGES, /(?:^ {4}|`)aga-pet ([a-z][^`\n]*)/gm, isCommand)).toEqual([]);
  // An indented line may be another program's.
  const hasKnownFlags = (line: string) => (line.match(FLAG) ?? []).every((flag) => all.has(flag));
  expect(wrongIn(PAGES, /^(\S.*--.*)/gm, hasKnownFlags)).toEqual([]);
});
