import { readdirSync, readFileSync } from "node:fs";
import * as fc from "fast-check";
import { strToU8 } from "fflate";
import { describe, expect, it } from "vitest";
import { collectAnswers } from "../../../src/assignment/collect";
import { assignmentDocument } from "../../../src/assignment/documents";
import { EXERCISES } from "../../../src/assignment/exercises";
import { answersPasted } from "../../../src/assignment/find-answers";
import type { Submission } from "../../../src/assignment/submission";
import { answerOf, fileOf, linkOf, platformFiles, zipOf } from "../../support/class";

const FIELD = "tests/fixtures/field/answers";
const answers = Array.from({ length: 12 }, (_, index) => answerOf(EXERCISES[0], index + 1, "1-2 1-4x2"));
const [first, second, third] = answers;

function collect(files: Record<string, string | Uint8Array>) {
  return collectAnswers(
    Object.entries(files).map(([name, data]) => {
      const bytes = typeof data === "string" ? strToU8(data) : data;
      return { name, size: bytes.length, read: async () => bytes };
    }),
  );
}

const outcomes = (submissions: Submission[]) =>
  Object.fromEntries(
    submissions.map((each) => [each.source, "answer" in each ? each.answer.name : each.fault.en]),
  );
const answersOf = (submissions: Submission[]) =>
  submissions.flatMap((each) => ("answer" in each ? each.answer : []));

describe("collecting", () => {
  it("reads a platform's zip in the order of its names, without the system's own files", async () => {
    const litter = { "__MACOSX/._answer.json": "\0", "a/.DS_Store": "\0", "a/Thumbs.db": "\0", "empty/": "" };
    const found = await collect({ "class.zip": zipOf({ ...platformFiles(answers), ...litter }) });
    expect(found).toHaveLength(12);
    expect(answersOf(found)).toEqual(answers);
    expect(found[3].source).toBe("Student 4_9103_assignsubmission_onlinetext/onlinetext.html");
  });

  it("finds an answer in whatever a student wraps it", async () => {
    const link = linkOf(first);
    const wrapped = {
      "own.zip": zipOf({ "folder/answer.json": fileOf(first) }),
      "bom.json": `\uFEFF${fileOf(first)}`,
      "utf16.txt": Buffer.from(`\uFEFF${fileOf(first)}`, "utf16le"),
      "mail.txt": `Hello,\n${link.replace(/.{76}/g, "$&\r\n")}.\nThank you`,
      "in-mail.txt": `Hello,\n${fileOf(first)}\nThank you`,
      "filtered.txt": `https://filter.example/?url=${encodeURIComponent(link)}&data=1`,
      "runs.docx": zipOf({
        "word/document.xml": `<w:t>${link.slice(0, 60)}</w:t><w:t>${link.slice(60)}</w:t>`,
      }),
      "anchor.odt": zipOf({ "content.xml": `<text:a xlink:href="${link}">my plan</text:a>` }),
    };
    for (const [name, data] of Object.entries(wrapped)) {
      const found = await collect({ "class.zip": zipOf({ [name]: data }) });
      expect(Object.values(outcomes(found)), name).toEqual([first.name]);
    }
  });

  it("finds one answer in each file that came through Word, a text box, mail or a link rewriter", async () => {
    const names = readdirSync(`${FIELD}/each`);
    const found = await collect(
      Object.fromEntries(names.map((name) => [name, readFileSync(`${FIELD}/each/${name}`)])),
    );
    expect(found).toHaveLength(13);
    expect(answersOf(found).map(({ plan }) => plan)).toEqual(Array(13).fill("1-2 1-3x2 2-5"));
    expect(new Set(answersOf(found).map(({ student }) => student)).size).toBe(13);
  });

  it("gives back the very answer through any chain of wrappings", async () => {
    const answer = {
      ...first,
      name: "Estudante Três",
      notes: 'If {x} < 2 & "y", see https://a.example/#/link/1',
    };
    const base64 = (data: string | Uint8Array) =>
      Buffer.from(data).toString("base64").replace(/.{76}/g, "$&\r\n");
    const escaped = (text: string) => text.replace(/[&<"ê]/g, (sign) => `&#${sign.charCodeAt(0)};`);
    const hex = (sign: string) => `-${sign.charCodeAt(0).toString(16).toUpperCase()}`;
    const rewriters = [
      (link: string) => `https://filter.example/?url=${encodeURIComponent(link)}&data=1`,
      (link: string) => `https://filter.example/v3/__${link.replace(/[#%]/g, "*")}__;Iw!!x$`,
    ];
    const version2 = (link: string) =>
      `https://filter.example/v2/url?u=${link.replace(/[^a-z\d./]/gi, hex).replaceAll("/", "_")}&d=1`;
    const links = fc
      .tuple(fc.boolean(), fc.shuffledSubarray(rewriters), fc.integer({ min: 20, max: 400 }))
      .map(([isVersion2, steps, width]) =>
        steps
          .reduce((link, step) => step(link), isVersion2 ? version2(linkOf(answer)) : linkOf(answer))
          .replace(new RegExp(`.{${width}}`, "g"), "$&\n"),
      );
    const messages = fc
      .tuple(fc.oneof(links, fc.constant(fileOf(answer))), fc.constantFrom("", "> ", "> > "))
      .map(([text, mark]) =>
        `Hello {all},\n${text}\nTask: https://a.example/#/assignment/x`.replace(/^/gm, mark),
      );
    const page = (text: string) =>
      `<p>${escaped(text).replaceAll("\n ", "\n&nbsp;").replaceAll("\n", "<br>")}</p>`;
    const part = (type: string, data: string | Uint8Array) =>
      `Content-Type: ${type}\r\nContent-Transfer-Encoding: base64\r\n\r\n${base64(data)}\r\n`;
    const mail = (...parts: string[]) =>
      `Subject: Task\r\nContent-Type: multipart/mixed; boundary=b\r\n\r\n--b\r\n${parts.join("--b\r\n")}--b--\r\n`;
    const word = (text: string) =>
      zipOf({ "word/document.xml": escaped(text).replace(/.+/g, "<w:p><w:t>$&</w:t></w:p>") });
    const carriers: Record<string, (text: string) => string | Uint8Array> = {
      "a.txt": (text) => text,
      "a.html": page,
      "a.csv": (text) => `Time,Answer\n10:00,"${text.replaceAll('"', '""')}"`,
      "a.docx": word,
      "html.eml": (text) => mail(part("text/html; charset=utf-8", page(text)), part("image/png", "\0")),
      "both.eml": (text) =>
        mail(part("text/plain", text), part('application/json; name="a.json"', fileOf(answer))),
      "word.eml": (text) =>
        mail(part("text/plain", "Here."), part('application/zip; name="a.docx"', word(text))),
      "forwarded.eml": (text) =>
        mail(`Content-Type: message/rfc822\r\n\r\n${mail(part("text/plain", text))}`),
    };
    await fc.assert(
      fc.property(messages, fc.constantFrom(...Object.keys(carriers)), async (text, name) => {
        const found = await collect({ [name]: carriers[name](text) });
        expect(found.map((each) => ("answer" in each ? each.answer : each.fault))).toEqual([answer]);
      }),
      { seed: 1, numRuns: 300 },
    );
  });

  it("reads each mail of a mailbox, and a link inside a binary file", async () => {
    const mail = (body: string) =>
      `From a@example.edu Mon Mar  2 10:00:00 2026\nMIME-Version: 1.0\n\n${body}\n\n`;
    const binary = Buffer.concat([Buffer.alloc(300), Buffer.from(linkOf(third), "utf16le"), Buffer.alloc(9)]);
    const mailbox = [linkOf(first), "I forgot.", fileOf(second)].map(mail).join("");
    expect(outcomes(await collect({ "all.mbox": mailbox, "saved.msg": binary }))).toEqual({
      "all.mbox #1": first.name,
      "all.mbox #2": expect.stringContaining("No answer"),
      "all.mbox #3": second.name,
      "saved.msg": third.name,
    });
  });

  it("gives the true reason for what is broken among other words", async () => {
    const link = linkOf(first);
    const task = "https://example.org/lab/#/assignment/first-plan";
    const found = await collect({
      "changed.txt": `${link.slice(0, -9)}A${link.slice(-8)}\nBest regards`,
      "cut.txt": `${link.slice(0, -9)}\nBest regards, and thank you`,
      "list.csv": [link, task, linkOf(second)].join("\n"),
      "pasted.txt": `Mine:\n${fileOf(first).slice(0, -20)}`,
      "shortened.html": `<a href="${link}">${link.slice(0, 38)}...</a> Thanks`,
    });
    expect(outcomes(found)).toEqual({
      "changed.txt": expect.stringContaining("characters have changed"),
      "cut.txt": expect.stringContaining("cut off"),
      "list.csv #1": first.name,
      "list.csv #2": expect.stringContaining("link of an assignment"),
      "list.csv #3": second.name,
      "pasted.txt": expect.stringContaining("pasted in it is cut off"),
      "shortened.html": first.name,
    });
  });

  it.each(["names-cp850-windows.zip", "names-utf8-no-flag.zip"])("reads the names in %s", async (name) => {
    const [{ source }] = await collect({ "a.zip": readFileSync(`${FIELD}/${name}`) });
    expect(source).toBe("a.zip/Avaliação nº 1/relatório.txt");
  });

  it("reads a zip with 64-bit sizes, as platforms stream them", async () => {
    expect(answersOf(await collect({ "a.zip": readFileSync(`${FIELD}/zip64.zip`) }))).toHaveLength(1);
  });

  it("counts neither folders nor a Mac's own files: 800 answers, one folder each", async () => {
    const files = Array.from({ length: 800 }, (_, index) => [
      [`class/${index}/`, ""],
      [`class/${index}/answer.json`, fileOf(answerOf(EXERCISES[0], index, "1-2"))],
      [`__MACOSX/class/._${index}`, "\0"],
      [`__MACOSX/class/${index}/._answer.json`, "\0"],
    ]);
    const all = Object.fromEntries(files.flat());
    expect(answersOf(await collect({ "class.zip": zipOf(all) }))).toHaveLength(800);
    expect(answersOf(await collect(all))).toHaveLength(800);
  });

  it("reads every link of a form's export", async () => {
    const csv = ["Time,Link", ...answers.map((answer) => `10:00,${linkOf(answer)}`)].join("\n");
    expect(answersOf(await collect({ "form.csv": csv }))).toEqual(answers);
  });

  it("names each file that is no answer, and keeps the others", async () => {
    const zip = zipOf({ "answer.json": fileOf(second) });
    const found = await collect({
      "good.json": fileOf(first),
      "cut.json": fileOf(second).slice(0, 80),
      "cut-early.json": fileOf(second).slice(0, 12),
      "cut.txt": linkOf(second).slice(0, -20),
      "cut.zip": zip.slice(0, -30),
      "empty.json": "",
      "field.json": fileOf({ ...second, plan: 7 as never }),
      "newer.json": fileOf(second).replace('"version": 1', '"version": 9'),
      "task.json": JSON.stringify(assignmentDocument(EXERCISES[0])),
      "shared.txt": "https://example.org/#/link/2.4.0000000.abcdz",
      "report.pdf": "%PDF",
      "binary.doc": new Uint8Array([208, 207, 0, 0, 1, 2, 3, 4, 5, 6, 7, 8]),
      "huge.zip": zipOf({ "answer.json": new Uint8Array(11 * 2 ** 20) }),
      "deep.zip": zipOf({ "a.zip": zipOf({ "b.zip": zipOf({ "c.zip": zip }) }) }),
    });
    const has = (words: string) => expect.stringContaining(words);
    expect(outcomes(found)).toEqual({
      "good.json": first.name,
      "cut.json": has("cut off or damaged"),
      "cut-early.json": has("No answer"),
      "cut.txt": has("link is cut off"),
      "cut.zip": has("zip is cut off"),
      "empty.json": has("empty"),
      "field.json": has("field plan"),
      "newer.json": has("newer AGA-PET"),
      "task.json": "This is an assignment, not an answer.",
      "shared.txt": has("from Share"),
      "report.pdf": has("not read"),
      "binary.doc": has("not read"),
      "huge.zip/answer.json": has("limit of 10 MB"),
      "deep.zip/a.zip/b.zip/c.zip": has("too many zips"),
    });
  });

  it("loses only the entry of a zip that a changed byte falls in, and never reads another plan from it", async () => {
    const zip = zipOf({ "1.json": fileOf(first), "2.json": fileOf(second), "3.json": fileOf(third) });
    const start = Buffer.from(zip).indexOf("2.json") + 6;
    const end = Buffer.from(zip).indexOf("3.json") - 30;
    await fc.assert(
      fc.property(
        fc.integer({ min: start, max: end - 1 }),
        fc.integer({ min: 0, max: 7 }),
        async (at, bit) => {
          const found = await collect({ "class.zip": zip.with(at, zip[at] ^ (1 << bit)) });
          expect(found).toHaveLength(3);
          expect(answersOf(found)).toEqual("answer" in found[1] ? [first, second, third] : [first, third]);
        },
      ),
      { seed: 1, numRuns: 200 },
    );
  });

  it("refuses too many files at once", async () => {
    const files = Object.fromEntries(Array.from({ length: 3001 }, (_, index) => [`${index}.json`, ""]));
    await expect(collect(files)).rejects.toThrow("more than 3000 files");
    expect(outcomes(await collect({ "all.zip": zipOf(files) }))["all.zip"]).toContain("limit of 3000");
  });
});

it("names pasted links by their lines", () => {
  const lines = [
    `A: ${linkOf(first)}`,
    "",
    linkOf(second).slice(0, -9),
    "https://example.org/lab/",
    linkOf(third),
  ];
  expect(outcomes(answersPasted("pasted", lines.join("\n")))).toEqual({
    "pasted:1": first.name,
    "pasted:3": expect.stringContaining("cut off"),
    "pasted:4": expect.stringContaining("No answer"),
    "pasted:5": third.name,
  });
});

it("reads pasted files and wrapped links together", () => {
  const wrapped = linkOf(second).replace("/#", "/\r\n#");
  expect(answersOf(answersPasted("p", [fileOf(first), wrapped, fileOf(third)].join("\n")))).toHaveLength(3);
  expect(Object.values(outcomes(answersPasted("p", `${wrapped}\n${linkOf(third)}`)))).toEqual([
    second.name,
    third.name,
  ]);
});
