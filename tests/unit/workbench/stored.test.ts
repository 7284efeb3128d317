import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { fingerprint } from "../../../src/formats/project/checksum";
import {
  currentVersion,
  type Format,
  migrate,
  NewerVersionError,
} from "../../../src/formats/project/migrate";
import { assertProjectSize, readProject, writeProject } from "../../../src/formats/project/project-file";
import { wrapRecord } from "../../../src/formats/project/record";
import { DEFAULT_SEARCH } from "../../../src/search/parameters";
import { readItem } from "../../../src/ui/shared/storage/collections";
import { keyOf, readRun, readSavedCase, readStudy } from "../../../src/ui/shared/storage/items";
import records from "../../fixtures/stored/records-v1.json";

const projectText = readFileSync("tests/fixtures/stored/project-v1.json", "utf8");
const sample = () => JSON.parse(projectText);

describe("version 1", () => {
  it.each(Object.entries(records))("of the record %s still opens whole", (key, record) => {
    const item = readItem(record);
    expect(item).toMatchObject({ kind: record.kind, data: record.data });
    expect(keyOf(item)).toBe(key);
  });

  it("of the project file still opens whole, and is written back without loss", () => {
    const { open, cases, runs, studies } = readProject(projectText);
    const read = {
      open,
      cases: cases.map(readSavedCase),
      runs: runs.map(readRun),
      studies: studies.map(readStudy),
    };
    expect([read.cases.length, read.runs.length, read.studies[0].runs.length]).toEqual([1, 1, 4]);
    const { version: _, ...content } = sample();
    expect(JSON.parse(writeProject(read))).toMatchObject(content);
  });
});

describe("stored work", () => {
  it("takes the default of a parameter that came later, and drops one that is gone", () => {
    const [saved] = sample().cases;
    saved.experiment.search = { population: 30, retired: true };
    expect(readSavedCase(saved).experiment.search).toEqual({ ...DEFAULT_SEARCH, population: 30 });
  });

  it("keeps a case that has problems, but not one with a value of the wrong type", () => {
    const [saved] = sample().cases;
    saved.experiment.network.corridors[0].reactance = 0;
    expect(readSavedCase(saved).experiment.network.corridors[0].reactance).toBe(0);
    saved.experiment.network.buses[1].load = "80";
    expect(() => readSavedCase(saved)).toThrow("experiment.network.buses.1.load");
  });

  it("refuses results that do not belong to their case or study", () => {
    const { runs, studies } = sample();
    runs[0].result.plans[2].plan = "8-9";
    studies[0].runs[0].test = 5;
    expect(() => readRun(runs[0])).toThrow("no corridor 8-9");
    expect(() => readStudy(studies[0])).toThrow("no test 6");
  });

  it("lets a finished study that lost a run be resumed", () => {
    const [study] = sample().studies;
    expect(readStudy({ ...study, runs: study.runs.slice(1) }).status).toBe("stopped");
  });

  it.each([null, 7, "text", [], {}, { version: 1 }, wrapRecord("run", {})])(
    "refuses the record %j in words",
    (record) => {
      expect(() => readItem(record)).toThrow(expect.objectContaining({ name: "InputError" }));
    },
  );

  it("says what is wrong with a project file", () => {
    expect(() => readProject(projectText.slice(0, 900))).toThrow("cut off or damaged");
    expect(() => readProject('{"format": "aga-pet-case"}')).toThrow("not an AGA-PET project");
    expect(() => readProject(JSON.stringify({ ...sample(), version: 99 }))).toThrow(NewerVersionError);
    expect(() => assertProjectSize(201 * 2 ** 20)).toThrow("larger than 200 MB");
  });
});

it("migrates through exactly the steps after a value's version", () => {
  const step = (mark: string) => (value: Record<string, unknown>) => ({ trail: `${value.trail}${mark}` });
  const format: Format = { subject: { en: "It", pt: "Isto" }, steps: [step("2"), step("3")] };
  expect(currentVersion(format)).toBe(3);
  expect([1, 2, 3].map((version) => migrate(format, version, { trail: "" }).trail)).toEqual(["23", "3", ""]);
  expect(() => migrate(format, 4, {})).toThrow(NewerVersionError);
});

it("fingerprints content, and not the order of keys", () => {
  expect(fingerprint({ a: [1, { b: 2, c: 3 }] })).toBe(fingerprint({ a: [1, { c: 3, b: 2 }] }));
  expect(fingerprint({ a: [1, 2] })).not.toBe(fingerprint({ a: [2, 1] }));
});
