/** Stored work of every version repeats its results. */

import { readFileSync } from "node:fs";
import { deflateSync, strToU8 } from "fflate";
import { describe, expect, it } from "vitest";
import { DEFAULT_MODEL } from "../../../src/case/model";
import { checksum } from "../../../src/formats/project/checksum";
import { readProject } from "../../../src/formats/project/project-file";
import { DEFAULT_SEARCH } from "../../../src/search/parameters";
import { runWhole } from "../../../src/search/run-whole";
import { toFinishedRun } from "../../../src/study/finished-run";
import { testLabels } from "../../../src/study/labels";
import { paperTestsOf } from "../../../src/study/paper";
import { designOf, matchPreset, PRESETS } from "../../../src/study/presets";
import { runSpecOf } from "../../../src/study/spec";
import { readLink } from "../../../src/ui/shared/share/link";
import { readItem } from "../../../src/ui/shared/storage/collections";
import { readRun, readSavedCase, readStudy } from "../../../src/ui/shared/storage/items";
import printed from "../../fixtures/runs-v1.json";
import { builtIn, highs } from "../../support/engine";
import { FIRST_RELEASE, untimed } from "../../support/runs";

const sample = (name: string) => readFileSync(`tests/fixtures/stored/${name}.json`, "utf8");

function linkOfVersion1(payload: object) {
  const body = Buffer.from(deflateSync(strToU8(JSON.stringify(payload)))).toString("base64url");
  return readLink(`1.${body.length}.${checksum(body)}.${body}`);
}

/** What a replay has besides, as these versions did not store it. */
const SINCE = { improvements: expect.any(Array) };

describe.each([1, 2])("version %i", (version) => {
  it("of a stored run opens whole, and replays to its result", () => {
    const records = Object.values(JSON.parse(sample(`records-v${version}`)));
    for (const record of records) expect(readItem(record)).toMatchObject({ data: record.data });
    const runs = records.map(readItem).filter((item) => item.kind === "run");
    expect(runs.length).toBeGreaterThan(0);
    for (const { data } of runs)
      expect(untimed(runWhole(highs, data.spec))).toEqual({ ...SINCE, ...untimed(data.result) });
  });

  it("of a project's runs and studies replays to their results", () => {
    const { runs, studies } = readProject(sample(`project-v${version}`));
    for (const { spec, result } of runs.map(readRun))
      expect(runWhole(highs, spec).plans).toEqual(result.plans);
    const study = readStudy(studies[0]);
    expect(study.runs).toHaveLength(4);
    for (const run of study.runs) {
      const replayed = toFinishedRun(run, runWhole(highs, runSpecOf(study.spec, run)));
      expect({ ...replayed, seconds: run.seconds }).toEqual({ ...SINCE, ...run });
    }
  });

  it("of a link has the later switches as they were", () => {
    const { spec, study } = readLink(JSON.parse(sample(`links-v${version}`)).study);
    const { model, search } =
      version === 1 ? FIRST_RELEASE : { model: DEFAULT_MODEL, search: { reservedPlaces: true } };
    expect({ ...spec, tests: study?.tests }).toMatchObject({
      model,
      search,
      tests: [{ search }, { search }],
    });
  });
});

describe("work of the first release", () => {
  it.each(printed.filter((run) => run.case === "south46"))(
    "in a link to $search.algorithm gives the plans that it printed",
    ({ result, ...run }) => {
      const { spec } = linkOfVersion1({ ...run, solver: "fast" });
      expect(runWhole(highs, spec).plans).toEqual(result.plans);
    },
  );

  it("in a stored study has the later switches off", () => {
    const record = Object.values(JSON.parse(sample("records-v1"))).find(({ kind }) => kind === "study");
    const { model, search } = FIRST_RELEASE;
    expect(readItem(record).data).toMatchObject({ spec: { model, tests: [{ search }, { search }] } });
  });

  it("keeps a study's title, labels and the paper's figures", () => {
    const preset = PRESETS.find(({ id }) => id === "table1");
    const design = designOf(preset);
    const tests = design.tests.map(({ name, search }) => ({
      name,
      search: { ...search, ...FIRST_RELEASE.search },
    }));
    const spec = {
      ...design,
      tests,
      network: builtIn("ieee24"),
      model: { ...DEFAULT_MODEL, ...FIRST_RELEASE.model },
    };
    expect(matchPreset(spec)).toBe(preset);
    expect(testLabels(tests, "en")).toEqual(testLabels(design.tests, "en"));
    expect(paperTestsOf(spec).map((paper) => paper?.id)).toEqual(["A.1", "A.2", "A.3", "A.4"]);
  });

  it("gives a saved case today's search, unless its file stands in for a link", () => {
    const project = JSON.parse(sample("project-v1"));
    const experimentOf = (file: object) =>
      readSavedCase(readProject(JSON.stringify(file)).cases[0]).experiment;
    expect(experimentOf(project)).toMatchObject({
      model: DEFAULT_MODEL,
      search: { risingPenalty: DEFAULT_SEARCH.risingPenalty, population: 12 },
    });
    const { search } = FIRST_RELEASE;
    expect(experimentOf({ ...project, runs: [], studies: [] })).toMatchObject({
      ...FIRST_RELEASE,
      studyDraft: { design: { tests: [{ search }, { search }] } },
    });
  });
});
