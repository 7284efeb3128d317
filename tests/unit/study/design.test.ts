import { describe, expect, test } from "vitest";
import { InputError } from "../../../src/case/localized";
import { DEFAULT_MODEL } from "../../../src/case/model";
import { pendingRuns, runId } from "../../../src/study/finished-run";
import { testLabels } from "../../../src/study/labels";
import { paperTestsOf } from "../../../src/study/paper";
import { designOf, matchPreset, PRESETS, type Preset } from "../../../src/study/presets";
import { readStudySpec, schedule } from "../../../src/study/spec";
import { builtIn } from "../../support/engine";
import { studyOf } from "./examples";

const spec = studyOf([{}, { algorithm: "agc" }], { seed: 7, runs: 3 });

function presetStudy(id: string, network = "ieee24") {
  const preset = PRESETS.find((candidate) => candidate.id === id) as Preset;
  return { ...designOf(preset), network: builtIn(network), model: DEFAULT_MODEL };
}

test("seeds are interleaved across the tests, and a resumed study fills its gaps first", () => {
  expect(schedule(spec).map(runId)).toEqual(["0/7", "1/7", "0/8", "1/8", "0/9", "1/9"]);
  const finished = [
    { test: 1, seed: 7 },
    { test: 0, seed: 8 },
  ];
  expect(pendingRuns(spec, finished).map(runId)).toEqual(["0/7", "1/8", "0/9", "1/9"]);
});

describe("reading an untrusted study", () => {
  test.each(PRESETS)("accepts the preset $id as it is", (preset) => {
    const study = presetStudy(preset.id, preset.case);
    expect(readStudySpec(JSON.parse(JSON.stringify(study)))).toEqual(study);
    expect(matchPreset(study)).toBe(preset);
  });

  test("fills in defaults and drops unknown fields", () => {
    expect(readStudySpec({ network: spec.network, tests: [{ colour: 1 }], extra: 1 })).toEqual(
      studyOf([{}], { runs: 10 }),
    );
  });

  test.each([
    [{ tests: [] }, "from 1 to 12 tests"],
    [{ tests: new Array(13).fill({}) }, "from 1 to 12 tests"],
    [{ tests: [{}, null] }, "Test 2: A test must be an object"],
    [{ tests: [{ search: { population: 1 } }] }, "Test 1: Population must be a whole number"],
    [{ runs: 501 }, "Runs per test must be a whole number from 1 to 500"],
    [{ seed: 2 ** 32 - 2 }, "the first seed must be at most 4294967293"],
    [{ name: "x".repeat(81) }, "at most 80 characters"],
    [{ model: null }, "model must be an object"],
    [{ network: {} }, "not an AGA-PET case"],
  ])("refuses %j", (change, message) => {
    const read = () => readStudySpec({ ...spec, ...change });
    expect(read).toThrow(InputError);
    expect(read).toThrow(message);
  });
});

describe("the paper's figures", () => {
  const ids = (study: typeof spec) => paperTestsOf(study).map((paper) => paper?.id ?? null);

  test("stand beside the tests of its two tables", () => {
    expect(ids(presetStudy("table1"))).toEqual(["A.1", "A.2", "A.3", "A.4"]);
    expect(ids(presetStudy("table2", "south46"))).toEqual(["B.1", "B.2", "B.3", "B.4"]);
  });

  test("stand beside no other parameters, model or case", () => {
    expect(ids(presetStudy("ablation"))).toEqual(["A.1", null, null, null, "A.3"]);
    expect(ids({ ...presetStudy("table1"), model: { ...DEFAULT_MODEL, n1: false } })).not.toContain("A.1");
    expect(ids(presetStudy("table1", "ieee24-g1"))).not.toContain("A.1");
  });
});

test("a test is labelled by what sets it apart", () => {
  expect(testLabels(spec.tests, "en")).toEqual(["AGA-PET", "AGC"]);
  expect(testLabels(presetStudy("ablation").tests, "en").slice(1, 4)).toEqual([
    "AGA-PET, without PerMut",
    "AGA-PET, without EspMut",
    "AGA-PET, without refinement",
  ]);
  expect(testLabels(presetStudy("sweep").tests, "pt")[0]).toBe("AGA-PET, taxa de mutação 0,02");
  expect(testLabels(studyOf([{}, {}]).tests, "en")).toEqual(["AGA-PET", "AGA-PET (2)"]);
});
