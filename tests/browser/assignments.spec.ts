import { mkdir, writeFile } from "node:fs/promises";
import { dirname } from "node:path";
import { expect, type Page } from "@playwright/test";
import Papa from "papaparse";
import { writeToken } from "../../src/formats/link/token";
import { answerOf, fileOf, linkOf, platformFiles, zipOf } from "../support/class";
import { outputOf } from "../support/command";
import { expectAccessible } from "./support/axe";
import { bodyRows, button, download, dragOf, expectNoSidewaysScroll, field } from "./support/controls";
import { drawnPlan, viewTab } from "./support/lab";
import { test, testOnOnePage } from "./support/test";
import { expectSaved, goTo, headerAction } from "./support/workbench";

const sharedTest = testOnOnePage();

const bar = (page: Page) => page.getByRole("region", { name: "Assignment", exact: true });
const marks = (page: Page) => bodyRows(page, "Marks");
const markOf = (page: Page, name: string) => marks(page).filter({ has: button(page, name) });
const rowsOf = (csv: string) => Papa.parse<Record<string, string>>(csv.trim(), { header: true }).data;

async function drop(page: Page, name: string, bytes: Uint8Array) {
  await page.dispatchEvent("main", "drop", { dataTransfer: await dragOf(page, { [name]: bytes }) });
}

const PLANS = ["2-3 2-6 3-5x2 4-6x3", "2-3 2-6x3 3-5x3 4-6x3", "2-6x3 3-5x2 4-6x2", "3-5 4-6x3"];

test("an assignment goes from its creation to a table of 40 answers", async ({ page, browser }, info) => {
  await page.goto("./");
  await headerAction(page, "Assignments");
  await button(page, "New assignment").click();
  await page.getByRole("combobox", { name: "Case" }).selectOption("garver6");
  await page.getByRole("switch", { name: "Ohmic losses" }).uncheck();
  await field(page, "Title").fill("Week <b>3</b>");
  await field(page, "Task").fill("Find the cheapest secure plan.");
  await page.getByRole("switch", { name: /varies the loads/ }).check();
  await expect(page.getByText("A page cannot enforce its limits")).toBeVisible();
  await expectAccessible(page);
  await button(page, "Create the assignment").click();
  await expect(page.getByText("before the loads vary: 180")).toBeVisible();
  const link = await field(page, "Link").inputValue();
  const assignment = JSON.parse((await download(page, button(page, "Download as a file"))).text);

  const student = await (await browser.newContext({ viewport: { width: 360, height: 740 } })).newPage();
  await student.goto(link);
  await expect(student.getByRole("heading", { name: "Week <b>3</b>" })).toBeVisible();
  await expect(button(student, "Start planning")).toBeDisabled();
  await field(student, "Name").fill("Student 1");
  await field(student, "Student number").fill("1");
  await button(student, "Start planning").click();
  await field(student, "Plan").fill(PLANS[1]);
  await field(student, "Plan").blur();
  await field(student, "Plan").selectText();
  await student.keyboard.type("4-6/3");
  await button(student, "Hand in").click();
  await expect(field(student, "Plan")).toBeFocused();
  await expectSaved(student);
  await student.reload();
  await expect.poll(() => drawnPlan(student)).toBe(PLANS[1]);
  await expectNoSidewaysScroll(student);
  await button(student, "Hand in").click();
  await field(student, "Notes for the instructor").fill("=Bus 6 must export.");
  await expect(student.getByRole("status").filter({ hasText: "Feasible" })).toContainText("260");
  await expectNoSidewaysScroll(student);
  const own = (await download(student, button(student, "Download the answer"))).text;
  const ownLink = await field(student, "Link").inputValue();
  expect(own.length).toBeLessThan(400);
  await student.context().close();

  // 30 in a platform's zip, 6 in a folder and 3 as links, besides the one that was just made.
  const others = Array.from({ length: 39 }, (_, index) => answerOf(assignment, index + 2, PLANS[index % 4]));
  await drop(
    page,
    "class.zip",
    zipOf({
      "Student 1_file/answer.json": own,
      ...platformFiles(others.slice(0, 30)),
      "Student 41_file/answer.json": own.slice(0, 99),
      "Student 42_file/answer.json": fileOf({
        ...answerOf(assignment, 42, ""),
        assignment: "week-2",
        title: "Week 2",
      }),
    }),
  );
  await expect(marks(page)).toHaveCount(31);
  for (const [name, text] of Object.entries(platformFiles(others.slice(30, 36)))) {
    await mkdir(dirname(info.outputPath("late", name)), { recursive: true });
    await writeFile(info.outputPath("late", name), text);
  }
  await page.locator("input[webkitdirectory]").setInputFiles(info.outputPath("late"));
  await expect(marks(page)).toHaveCount(37);
  await button(page, "Paste links").click();
  await field(page, "Answer links").fill([...others.slice(36).map(linkOf), ownLink].join("\n"));
  await button(page, "Mark them").click();
  await expect(marks(page)).toHaveCount(40);
  await expect(bodyRows(page, "Not marked")).toHaveText([
    /damaged.*Student 41/,
    /Student 42.*Week 2/,
    /Student 1.*repeats/,
  ]);

  await expect(button(page, "Download CSV")).toBeEnabled({ timeout: 100_000 });
  const csv = (await download(page, button(page, "Download CSV"))).text;
  const rows = rowsOf(csv);
  expect(rows).toHaveLength(43);
  expect(rows[0]).toMatchObject({ Name: "Student 1", Feasible: "yes", Notes: "'=Bus 6 must export." });
  const feasible = rows.filter((row) => row.Feasible === "yes");
  for (const row of feasible) {
    const [cost, best] = [Number(row["Cost (k$)"]), Number(row["Best (k$)"])];
    expect(Number(row["Gap to the best (%)"])).toBeCloseTo((100 * (cost - best)) / best);
  }
  expect(new Set(feasible.map((row) => row["Best (k$)"])).size).toBeGreaterThan(1);

  // The command line gives the same verdicts, from the same link.
  const input = [ownLink, ...others.map(linkOf)].join("\n");
  const command = ["check", link, "-", "--csv", "--no-search", "--workers", "1"];
  const printed = rowsOf(outputOf(command, input));
  const verdicts = (all: typeof rows) =>
    all.map((row) => [row.Name, row.Feasible, row["Cost (k$)"], row["What fails"]]);
  expect(verdicts(rows.slice(0, 40))).toEqual(verdicts(printed));

  await page.getByRole("button", { name: /^Cost/ }).click();
  await page.getByRole("button", { name: /^Cost/ }).click();
  await expect(marks(page).first()).toContainText("110");
  await expectAccessible(page);
  await markOf(page, "Student 5").click();
  await expect(bar(page)).toContainText("Answer of Student 5");
  await expect.poll(() => drawnPlan(page)).toBe(PLANS[3]);
  await expect(page.getByText("Not feasible").first()).toBeVisible();
  await field(page, "Plan").fill(PLANS[0]);
  await expect(bar(page)).toContainText("Your change: not the plan that Student 5 handed in");
  await button(page, "Report").click();
  await expect(page.getByRole("article")).toContainText("not the plan that Student 5 handed in");
  await button(page, "Restore").click();
  await expect(bar(page)).toContainText("Answer of Student 5");
  await button(page, "Back to the marks").click();
  await expect(marks(page).first()).toContainText("110");
  await expectSaved(page);
  await page.reload();
  await expect(marks(page)).toHaveCount(40);
});

sharedTest("an assignment holds its case, its model and its limits until it is left", async ({ page }) => {
  const limits = { allowsSearches: false, showsBestKnown: false, loadVariation: 0 };
  const problem = { case: "garver6", model: { losses: false } };
  const file = {
    format: "aga-pet-assignment",
    version: 1,
    id: "a",
    title: "Hidden",
    task: "",
    ...limits,
    ...problem,
  };
  await page.goto("./#/network");
  await expect(viewTab(page, "Optimise")).toBeVisible();
  await drop(page, "hidden.json", Buffer.from(JSON.stringify(file)));
  await button(page, "Start planning").click();
  await field(page, "Plan").fill(PLANS[0]);
  const verdict = page.locator(".plan-headline");
  await expect(verdict).toContainText("180");
  await expect(page.getByRole("navigation").getByRole("link")).toHaveText(["Network", "Inspect", "Learn"]);
  await expect(page.getByRole("combobox", { name: "Case" })).toBeDisabled();
  await expect(page.getByRole("switch", { name: "Ohmic losses" })).toBeDisabled();
  await expect(button(page, "Run from this plan")).toHaveCount(0);
  await expect(page.locator("main")).not.toContainText(/optimum|best known/i);
  await expectAccessible(page);

  await page.goto("./#/optimise");
  await expect(page.getByText("This assignment is by hand only.")).toBeVisible();
  await goTo(page, "Network");
  const load = page.getByRole("gridcell", { name: "160", exact: true });
  await load.click();
  await page.keyboard.type("1\n");
  await expect(page.getByText("that change was taken back")).toBeVisible();
  await expect(load).toBeVisible();

  await button(page, "Leave the assignment").click();
  await expect(viewTab(page, "Optimise")).toBeVisible();
  await headerAction(page, "My work");
  await expect(page.getByRole("tab", { name: "Cases (0)" })).toBeVisible();
  const project = (await download(page, button(page, "Export project"))).text;
  await page.keyboard.press("Escape");

  await headerAction(page, "Assignments");
  await button(page, "Delete Hidden").click();
  await goTo(page, "Network");
  await drop(page, "project.json", Buffer.from(project));
  await headerAction(page, "Assignments");
  await button(page, "Continue").click();
  await expect.poll(() => drawnPlan(page)).toBe(PLANS[0]);
});

sharedTest(
  "an answer's link takes a student back to the work, and a share link names its model",
  async ({ page }) => {
    await page.goto(
      `./#${linkOf(answerOf({ id: "first-plan", title: "A first plan" }, 7, "1-2 1-3x2 2-5")).split("#")[1]}`,
    );
    await button(page, "It is mine: go on working").click();
    await expect(field(page, "Name")).toHaveValue("Student 7");
    await button(page, "Change the plan").click();
    await expect(bar(page)).toContainText("Best known: 60");
    await expect.poll(() => drawnPlan(page)).toBe("1-2 1-3x2 2-5");

    await button(page, "Report").click();
    await expect(page.getByRole("article")).toContainText(/Assignment\s*A first plan\s*Student number\s*7/);
    await expect(page.getByLabel("Your name")).toHaveValue("Student 7");

    await page.goto("./#/learn?step=finish");
    await expect(page.getByText("This leaves the assignment.")).toBeVisible();
    await button(page, "Try it in Optimise").click();
    await expect(page.getByText("you have left the assignment “A first plan”")).toBeVisible();
    await button(page, "Back to the assignment").click();
    await expect(bar(page)).toContainText("A first plan");
    await expect.poll(() => drawnPlan(page)).toBe("1-2 1-3x2 2-5");

    await page.goto("./#/assignment/1.900.abcdefg.cut");
    await expect(page.getByRole("alert")).toContainText("cut off");

    const weaker = {
      case: "garver6",
      model: { losses: false, n1: false },
      search: {},
      solver: "highs",
      seed: 1,
    };
    await page.goto(`./#/link/${writeToken({ ...weaker, plan: PLANS[3] })}`);
    await expect(page.locator(".plan-headline")).toContainText("without N-1");
    await expect(bar(page)).toHaveCount(0);
  },
);

sharedTest("an assignment's first link does not replace its mended text", async ({ page }) => {
  await page.goto("./#/assignments?new=");
  await page.getByRole("combobox", { name: "Case" }).selectOption("garver6");
  await field(page, "Title").fill("Week 4");
  await field(page, "Task").fill("Due on Monday.");
  await button(page, "Create the assignment").click();
  const first = await field(page, "Link").inputValue();
  const reminder = page.getByText("hand this one out again");
  await expect(reminder).toHaveCount(0);
  await button(page, "Change").click();
  await field(page, "Task").fill("Due on Friday.");
  await page.locator("button[type=submit]").click();
  await expect(reminder).toBeVisible();

  await page.goto(first);
  await expect(page.getByText("The newer one is kept.")).toBeVisible();
  await expect(page.locator(".task-text")).toContainText("Due on Friday.");
});
