// biome-ignore-all assist/source/organizeImports: the page's stand-ins must be in place first.
import { open, optimumOf, reset, run, shownRun, VOICE } from "./page";
import { readFileSync } from "node:fs";
import { beforeEach, describe, expect, test } from "vitest";
import { readAssignmentRecord } from "../../../src/assignment/record";
import { unwrapRecord } from "../../../src/formats/project/record";
import { EXAMPLES } from "../../../src/sandbox/examples";
import type { AlgorithmName, OwnAlgorithm } from "../../../src/search/parameters";
import { nameIn, withName } from "../../../src/ui/shared/algorithms/code-name";
import { algorithmColour } from "../../../src/ui/shared/algorithms/series";
import { checkCode } from "../../../src/ui/shared/own-code/check-code";
import { searchDifferences } from "../../../src/ui/shared/runs/differences";
import { beginRace, setUpRace, shownRace, useRace } from "../../../src/ui/shared/runs/live-race";
import { beginRun } from "../../../src/ui/shared/runs/live-run";
import { deleteAlgorithm, saveAlgorithm } from "../../../src/ui/shared/runs/own-algorithms";
import { readLink, toExperiment, writeLink } from "../../../src/ui/shared/share/link";
import { findOffers } from "../../../src/ui/shared/share/subjects";
import { readItem } from "../../../src/ui/shared/storage/collections";
import { readRun, readSavedCase, revisionOf } from "../../../src/ui/shared/storage/items";
import { currentExperiment, showExperiment } from "../../../src/ui/shared/storage/open-experiment";
import { importProject } from "../../../src/ui/shared/storage/project";
import {
  allowCode,
  mayRun,
  refuseCode,
  useAlgorithms,
  useCodeDialogs,
} from "../../../src/ui/state/algorithms";
import { caseIdOf, useAssignments } from "../../../src/ui/state/assignments";
import { navigate } from "../../../src/ui/state/route";
import { useRuns } from "../../../src/ui/state/runs";
import { startStudy, useStudies } from "../../../src/ui/state/studies";
import {
  adoptSpec,
  changedSince,
  changeOwnValues,
  changeSearch,
  chooseOwn,
  specOf,
  useWorkspace,
} from "../../../src/ui/state/workspace";
import { studyOf } from "../../../src/ui/views/race/standing";
import { startRunner } from "../../../src/ui/views/study/runner";

const stored = (file: string) => JSON.parse(readFileSync(`tests/fixtures/stored/${file}`, "utf8"));
const viaJson = (value: unknown) => JSON.parse(JSON.stringify(value));
const reviewed = () => useCodeDialogs.getState().reviewing.map(({ name }) => name);
let versions = 0;

/** Code that this page has never seen. */
async function fresh(source = EXAMPLES.tournament.source("en")): Promise<OwnAlgorithm> {
  const checked = await checkCode(`${source}// ${++versions}`, "mine");
  return "own" in checked ? { ...checked.own, colour: 8 } : expect.unreachable(checked.fault.en);
}

async function written(source?: string): Promise<OwnAlgorithm> {
  const own = await fresh(source);
  saveAlgorithm(own, "mine");
  chooseOwn(own);
  return own;
}

beforeEach(() => {
  reset();
  refuseCode();
  useWorkspace.setState({ ownValues: {} });
});
startRunner();

test("a run keeps its code, and opens and repeats once the algorithm is edited or deleted", async () => {
  const own = await written();
  changeOwnValues(own, { entrants: 5 });
  const record = await run();
  expect(record.result.plans[0].plan).toBe(optimumOf(open())?.plan);
  expect(record.spec).toMatchObject({
    own,
    search: { algorithm: "Tournament", entrants: 5, population: 20 },
  });
  expect(changedSince(record.spec)).toBeNull();

  saveAlgorithm(await fresh(own.source?.replace("< winner", "> winner")), "mine");
  expect(changedSince(record.spec)).toBe("search");
  expect(searchDifferences(record.spec, specOf(open()), VOICE)).toMatchObject([{ subject: "Code, line 18" }]);

  deleteAlgorithm("mine");
  expect(specOf(open())).not.toHaveProperty("own");
  expect(algorithmColour("Tournament" as AlgorithmName)).toBe("var(--series-8)");
  const read = readRun(viaJson(record));
  expect(read).toEqual(record);
  adoptSpec(read.spec);
  expect((await run()).result.history).toEqual(record.result.history);
});

test("a parameter of ours is shared, and one that only has its name is not", async () => {
  const source = EXAMPLES.annealing.source("en").replaceAll("levels", "population");
  const own = await written(source);
  expect(specOf(open()).search.population).toBe(60);
  changeOwnValues(own, { population: 1 });
  changeSearch({ archive: 2 });
  const experiment = currentExperiment();
  const read = readSavedCase(viaJson({ id: "a", savedAt: 0, experiment })).experiment;
  expect(revisionOf(read)).toBe(revisionOf(experiment));
  showExperiment("a", read);
  expect(specOf(open()).search).toMatchObject({ population: 1, archive: 2 });
  changeSearch({ algorithm: "agc" });
  expect(specOf(open()).search).toMatchObject({ population: 20, archive: 2 });
});

test("a new default reaches a parameter that the user has not changed", async () => {
  const own = await written(EXAMPLES.annealing.source("en"));
  changeOwnValues(own, { levels: 7, moves: 100 });
  saveAlgorithm(await fresh(own.source?.replace("default: 100", "default: 9").replace("60", "8")), "mine");
  expect(specOf(open()).search).toMatchObject({ levels: 7, moves: 9 });
});

test("any name goes into the code and back, and none is taken twice", async () => {
  const name = 'a "$&", \\ <b>';
  for (const { source } of Object.values(EXAMPLES)) {
    expect(nameIn(withName(source("pt"), name))).toBe(name);
    expect((await fresh(withName(source("pt"), name))).name).toBe(name);
  }
  const { source = "" } = await written();
  expect(await checkCode(source)).toMatchObject({ fault: { en: expect.stringContaining("already have") } });
});

test("an algorithm that records no generation still has its place in a race", async () => {
  const own = await written(
    'export default { name: "All", parameters: {}, *search({ genome }) { yield [{ plan: genome.maxNew }]; } };',
  );
  setUpRace(["agc", "All"], [{ own, values: {} }]);
  await beginRace(false);
  expect(shownRace()?.lanes[1].frames).toMatchObject([{ bestFeasible: 4 * 10 + 4 * 7, evaluations: 1 }]);
});

describe("code that arrives runs only when the user says so", () => {
  test("in a run", async () => {
    const own = await fresh();
    chooseOwn(own);
    showExperiment("a", toExperiment(readLink(writeLink({ spec: specOf(open()) }))));
    const refused = run();
    expect(reviewed()).toEqual(["Tournament"]);
    refuseCode();
    expect(await refused).toBeNull();
    const allowed = run();
    allowCode(own);
    expect((await allowed).spec.own).toEqual(own);
    expect(useAlgorithms.getState().records).toMatchObject([{ own, allowed: true }]);
  });

  test("under the name of the user's own, which it does not replace", async () => {
    const [mine, theirs] = [await written(), await fresh()];
    expect(mayRun(theirs)).toBe(false);
    allowCode(theirs);
    expect(useAlgorithms.getState().records.map(({ own }) => own)).toEqual([mine]);
  });

  test("in a race and a study", async () => {
    const own = await fresh();
    setUpRace(["aga-pet", own.name], [{ own, values: { entrants: 4 } }]);
    navigate("race");
    expect(readLink(writeLink(findOffers()[0].shared)).owns).toEqual([{ own, values: { entrants: 4 } }]);
    const refused = beginRace(false);
    refuseCode();
    await refused;
    expect(useRace.getState().last).toBeNull();
    const allowed = beginRace(false);
    allowCode(own);
    await allowed;
    const lanes = shownRace()?.lanes ?? [];
    expect(lanes.map(({ result }) => result?.plans[0].plan)).toEqual(Array(2).fill(optimumOf(open())?.plan));

    const spec = { ...studyOf(lanes, ""), runs: 1 };
    const other = { ...own, source: `${own.source} changed` };
    startStudy({ ...spec, tests: [spec.tests[0], { ...spec.tests[1], own: other }] });
    await expect.poll(reviewed).toEqual(["Tournament"]);
    refuseCode();
    await expect.poll(() => useStudies.getState().records[0]).toMatchObject({ status: "paused", runs: [] });
  });

  test("from a project file, whatever the file says", async () => {
    const [mine, theirs] = [await written(), await fresh()];
    const algorithms = [mine, theirs].map((own, at) => ({ id: `a${at}`, savedAt: 1, own, allowed: true }));
    const project = {
      format: "aga-pet-project",
      version: 2,
      open: null,
      cases: [],
      runs: [],
      studies: [],
      algorithms,
    };
    for (const _ of [1, 2]) await importProject(new File([JSON.stringify(project)], "project.json"));
    expect(
      useAlgorithms.getState().records.map(({ own, allowed }) => [own.name, allowed, mayRun(own)]),
    ).toEqual([
      ["Tournament", true, true],
      ["Tournament 2", false, false],
    ]);
    expect(reviewed()).toEqual(["Tournament 2"]);
  });
});

test("an assignment that allows no searches allows no code", async () => {
  const own = await written();
  const read = readAssignmentRecord(unwrapRecord(stored("assignment-record-v2.json")).data);
  const record = { ...read, assignment: { ...read.assignment, allowsSearches: false } };
  useAssignments.put([record]);
  useWorkspace.setState({ caseId: caseIdOf({ record }) });
  const running = beginRun(specOf(open()));
  allowCode(own);
  await running;
  expect([mayRun(own), shownRun()]).toEqual([false, null]);
});

test("the frozen samples open, and their code gives its plans again", async () => {
  const { record, project, links } = stored("algorithms-v2.json");
  expect(readItem(record)).toEqual({ kind: "algorithm", data: record.data });
  await importProject(new File([JSON.stringify(project)], "project.json"));
  const { own } = useAlgorithms.getState().records[0];
  const [{ spec, result }] = useRuns.getState().records;
  expect([own, spec.own]).toEqual([record.data.own, record.data.own]);
  expect(readLink(links.run).spec).toEqual(spec);
  expect(readLink(links.race).owns).toEqual([{ own, values: { entrants: 3 } }]);
  allowCode(own);
  await beginRun(spec);
  expect(shownRun()?.result.history).toEqual(result.history);
});
