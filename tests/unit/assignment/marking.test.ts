import Papa from "papaparse";
import { describe, expect, it } from "vitest";
import type { Answer, Assignment } from "../../../src/assignment/assignment";
import { readAnswer } from "../../../src/assignment/documents";
import { EXERCISES } from "../../../src/assignment/exercises";
import { caseFor } from "../../../src/assignment/loads";
import { gapOf, type MarkingOptions, markAnswers } from "../../../src/assignment/marking";
import { markRows } from "../../../src/assignment/marks-csv";
import type { Case, ModelSettings } from "../../../src/case/model";
import { investmentOf, parsePlan } from "../../../src/case/plan";
import { writeCsv } from "../../../src/formats/csv";
import { markingEngine } from "../../../src/workers/marking-engine";
import { answerOf, fileOf } from "../../support/class";
import { builtIn, CLASSICAL, highs, smallCase } from "../../support/engine";
import { poolOf } from "../../support/pool";
import { evaluatePlainly } from "../../support/reference/evaluate";

const [FIVE, GARVER] = EXERCISES;
const SAME_LOADS = { ...GARVER, loadVariation: 0 };
const OPTIMUM = "2-3 2-6 3-5x2 4-6x3";

function engineOf() {
  const { pool } = poolOf(2);
  return markingEngine({ searches: pool, plans: pool });
}

function mark(assignment: Assignment, answers: Answer[], options: MarkingOptions = { search: false }) {
  const submissions = answers.map((answer, index) => ({ source: `${index + 1}.json`, answer }));
  return markAnswers(engineOf(), assignment, submissions, options);
}

async function failureOf(network: Case, model: Partial<ModelSettings>, plan: string) {
  const assignment = { ...FIVE, network, model: { ...CLASSICAL, ...model } };
  return (await mark(assignment, [answerOf(assignment, 1, plan)])).marks[0].failure?.en;
}

describe("marking", () => {
  it("ranks schedules by present cost, and names the year in which one fails", async () => {
    const exercise = { ...EXERCISES[3], loadVariation: 0 };
    const early = "2-3 2-6 3-5x2 4-6x3";
    const later = "2-3 3-5x2 4-6x2 2-6@2035 4-6@2040";
    const tooLate = "2-3 3-5x2 4-6x2 2-6@2035";
    const answers = [early, later, tooLate].map((plan, index) => answerOf(exercise, index + 1, plan));
    const { marks } = await mark(exercise, answers);
    const presentCost = 120 + 30 / 1.1 ** 5 + 30 / 1.1 ** 10;
    expect(marks.map(({ feasible }) => feasible)).toEqual([true, true, false]);
    expect(marks[0].cost).toBe(180);
    expect(marks[1].cost).toBeCloseTo(presentCost, 6);
    expect(marks[0].best?.cost).toBeLessThanOrEqual(marks[1].cost as number);
    expect(marks[2].failure?.en).toMatch(/^In 2040, /);
  });

  it("agrees with the plain reference on each student's own loads, for the verdict and for the best", async () => {
    const plans = [
      OPTIMUM,
      "2-6x3 3-5x2 4-6x2",
      "2-3x2 2-6 3-5x2 4-6x3",
      "2-6 3-5x2 4-6x3",
      "2-3 2-6x3 3-5x3 4-6x3",
    ];
    const answers = Array.from({ length: 10 }, (_, index) => answerOf(GARVER, index + 1, plans[index % 5]));
    const { marks } = await mark(GARVER, answers);
    for (const each of marks) {
      const network = caseFor(GARVER, each.answer.student);
      const cost = (plan: string) => investmentOf(network, parsePlan(network, plan));
      const feasible = plans.filter(
        (plan) => evaluatePlainly(highs, network, GARVER.model, parsePlan(network, plan)).feasible,
      );
      const best = Math.min(...feasible.map(cost));
      expect(each).toMatchObject({
        feasible: feasible.includes(each.plan),
        cost: cost(each.plan),
        best: { cost: best },
      });
      expect(gapOf(each)).toBe(each.feasible ? (cost(each.plan) - best) / best : null);
    }
    expect(new Set(marks.map(({ feasible }) => feasible)).size).toBe(2);
    expect(new Set(marks.map(({ best }) => best?.cost)).size).toBeGreaterThan(2);
  });

  it("believes nothing that an answer says of itself", async () => {
    const claims = { feasible: true, cost: 1, model: { n1: false }, case: "garver6-fixed" };
    const answer = readAnswer({ ...JSON.parse(fileOf(answerOf(SAME_LOADS, 1, "3-5 4-6x3"))), ...claims });
    const [only] = (await mark(SAME_LOADS, [answer])).marks;
    expect(only).toMatchObject({ feasible: false, cost: 110, best: { cost: 180, from: "proved" } });
    expect(gapOf(only)).toBeNull();
  });

  it("measures a weak class against a search, which is made once", async () => {
    const answers = [answerOf(FIVE, 1, "1-2 1-3x2 2-5")];
    expect((await mark(FIVE, answers)).marks[0].best).toMatchObject({ cost: 120, from: "answer" });
    const found: Record<string, string | null> = {};
    const searched = await mark(FIVE, answers, {
      search: true,
      onFound: (key, plan) => Object.assign(found, { [key]: plan }),
    });
    expect(searched.marks[0].best).toEqual({ cost: 60, plan: "1-2 1-4x2", from: "search" });
    expect(gapOf(searched.marks[0])).toBe(1);
    expect(found).toEqual({ "": "1-2 1-4x2" });
    // A saved plan is evaluated like any other.
    const again = await mark(FIVE, answers, { search: true, found: { "": "1-2" } });
    expect(again.marks[0].best?.cost).toBe(120);
  });

  it("names wrong and repeated answers, and marks the rest", async () => {
    const { marks, rejections } = await mark(GARVER, [
      answerOf(GARVER, 1, OPTIMUM),
      answerOf(GARVER, 1, OPTIMUM),
      answerOf(GARVER, 1, "2-6x9", { student: "001" }),
      answerOf(FIVE, 2, "1-2"),
      answerOf(GARVER, 3, OPTIMUM, { student: " - " }),
      answerOf(GARVER, 4, OPTIMUM, { name: "STUDENT  1" }),
      answerOf(GARVER, 7, OPTIMUM),
    ]);
    expect(rejections.map(({ name, reason }) => [name, reason.en])).toEqual([
      ["Student 1", "It repeats 1.json, which is marked."],
      ["Student 2", expect.stringContaining('"A first plan"')],
      ["Student 3", expect.stringContaining("no student number")],
    ]);
    expect(marks.map(({ remarks }) => remarks.map(({ en }) => en))).toEqual([
      ["Same student number as 3.json.", "Same name as 6.json."],
      ["Same student number as 1.json.", "Same name as 6.json."],
      ["Same name as 1.json, 3.json."],
      [],
    ]);
    expect(marks[1]).toMatchObject({
      feasible: false,
      cost: null,
      failure: { en: expect.stringContaining("limit of new") },
    });
    expect(marks[3].feasible).toBe(true);
  });

  it("gives no verdict where the solver fails on a plan, and marks the others", async () => {
    const engine = engineOf();
    const judge: typeof engine.judge = (network, model, plan) =>
      plan === "1-3" ? Promise.reject(new Error("trap")) : engine.judge(network, model, plan);
    const submissions = ["1-3", "1-2 1-4x2"].map((plan, index) => ({
      source: plan,
      answer: answerOf(FIVE, index, plan),
    }));
    const marked = (some: typeof submissions) =>
      markAnswers({ ...engine, judge }, FIVE, some, { search: false });
    expect(await marked(submissions)).toMatchObject({
      marks: [{ feasible: true }],
      rejections: [{ source: "1-3", reason: { en: expect.stringContaining("trap") } }],
    });
    await expect(marked(submissions.slice(0, 1))).rejects.toThrow("trap");
  });

  it("goes by the total cost under that objective", async () => {
    const model = { ...CLASSICAL, objective: "total" as const };
    const yearly = { ...SAME_LOADS, network: builtIn("garver6-economic"), model };
    const marking = await mark(yearly, [
      answerOf(yearly, 1, "2-5 2-6x4 4-6x2"),
      answerOf(yearly, 2, "3-5 4-6x3"),
    ]);
    const [dear, cheap] = marking.marks;
    expect(dear.cost).toBeCloseTo(96.239, 3);
    expect([gapOf(dear), cheap.feasible]).toEqual([0, true]);
    expect(gapOf(cheap)).toBeGreaterThan(0.05);
    expect(markRows(yearly, marking, "en")[0]).toContain("Cost (M$/yr)");
  });
});

describe("what fails", () => {
  const units = [{ bus: 1, pmax: 300 }];
  const line = (load: number, generators: Case["generators"] = units) =>
    smallCase([0, load], generators, [{ maxNew: 2 }]);

  it("is told in figures that can be checked by hand", async () => {
    expect(await failureOf(line(150), {}, "")).toBe("With every circuit in service, 50 MW is shed at bus 2.");
    expect(await failureOf(line(80), { n1: true }, "")).toBe("Losing 1-2 cuts off bus 2 and sheds 80 MW.");
    expect(await failureOf(line(150), { n1: true }, "1-2")).toBe(
      "Losing a circuit of 1-2 overloads the rest of that corridor by 50 MW.",
    );
    expect(await failureOf(line(150), { n1: true }, "1-2x2")).toBeUndefined();
  });

  it("counts what redispatch saves, and names the worst scenario", async () => {
    const helped = line(150, [...units, { bus: 2, pmax: 30 }]);
    expect(await failureOf(helped, { n1: true, dispatch: "corrective" }, "1-2")).toContain(
      "20 MW at bus 2, even after redispatch",
    );
    const scenarios = [0.5, 1, 1.2].map((loadFactor) => ({ name: `×${loadFactor}`, loadFactor }));
    expect(await failureOf({ ...line(150), version: 2, scenarios }, {}, "")).toBe(
      "In scenario “×1.2”, with every circuit in service, 80 MW is shed at bus 2. And 1 more failure.",
    );
  });
});

it("writes a CSV whose texts stay texts, with a row for what was not marked", async () => {
  const work = { name: '=HYPERLINK("x")', student: "+1", notes: "@a;b\nc" };
  const marking = await mark(FIVE, [
    answerOf(FIVE, 1, "1-2", work),
    answerOf(FIVE, 2, "=1+1"),
    answerOf(GARVER, 3, ""),
  ]);
  const csv = writeCsv(markRows(FIVE, marking, "pt"), { decimal: "comma" });
  const { data } = Papa.parse<Record<string, string>>(csv.trim(), { header: true, delimiter: ";" });
  expect(data).toMatchObject([
    {
      Nome: `'${work.name}`,
      Matrícula: "'+1",
      Notas: `'${work.notes}`,
      Viável: "não",
      "Custo (M$)": "20",
      Plano: " 1-2",
    },
    { Plano: "'=1+1", "Custo (M$)": "" },
    { Nome: "Student 3", Viável: "não corrigido" },
  ]);
});
