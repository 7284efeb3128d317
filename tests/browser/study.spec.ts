import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { expectAccessible } from "./support/axe";
import { button, chooseFile, expectNoSidewaysScroll, field, saveFromMenu } from "./support/controls";
import { editTest, expectStatus, readCsv, setUpSmallStudy } from "./support/study";
import { test } from "./support/test";

const MARKUP = '<img src=x onerror="window.ran=1">';
const FORMULA = "=SUM(A1)";

test("a study is set up from a preset, by hand or as a sweep", async ({ page }) => {
  await page.goto("./#/compare");
  const labels = page.locator(".test-list strong");
  await expect(page.getByRole("button", { name: "Quick demonstration" })).toHaveAttribute(
    "aria-pressed",
    "true",
  );
  await expect(page.getByRole("combobox", { name: "LP solver" })).toHaveValue("fast");

  await page.getByRole("button", { name: "The paper's Table 2" }).click();
  await expect(page.getByRole("combobox", { name: "Case", exact: true })).toHaveValue("south46");
  await expect(page.locator(".test-list .badge")).toHaveText([/B\.1/, /B\.2/, /B\.3/, /B\.4/]);
  await expectAccessible(page);

  await button(page, "Sweep a parameter").click();
  const values = field(page, "Values, separated by spaces");
  await values.fill("0,1 7");
  await button(page, "Make the tests").click();
  await expect(page.getByRole("dialog")).toContainText("“7”: Mutation rate must be a number from 0 to 1.");
  await values.fill("0,1 0.2");
  await values.press("Enter");
  await expect(labels).toHaveText(["AGA-PET, mutation rate 0.1", "AGA-PET, mutation rate 0.2"]);

  await button(page, "Remove: AGA-PET, mutation rate 0.2").click();
  await button(page, "Add a test").click();
  await page.getByRole("switch", { name: "PerMut" }).click();
  await button(page, "Save").click();
  await expect(labels).toHaveText(["AGA-PET", "AGA-PET, without PerMut"]);

  await field(page, "Runs per test").fill("501");
  await button(page, "Start study").click();
  await expect(field(page, "Runs per test")).toBeFocused();
  await expect(
    page.getByText("Runs per test must be a whole number from 1 to 500.", { exact: true }),
  ).toBeVisible();

  await page.setViewportSize({ width: 360, height: 740 });
  await expectNoSidewaysScroll(page);
});

test("the paper's figures stand beside its tests, and the study says which solver it uses", async ({
  page,
}) => {
  await page.goto("./#/compare");
  await page.getByRole("button", { name: "The paper's Table 1" }).click();
  await page.getByRole("combobox", { name: "LP solver" }).selectOption("highs");
  await button(page, "Start study").click();
  await button(page, "Stop").click();
  await expectStatus(page, "stopped");
  await expect(page.locator(".study-header")).toContainText("LP solver: HiGHS");
  await expect(page.getByRole("row", { name: "Paper, test A.1" })).toHaveAccessibleName(
    /50 94 140 0\.23 1\.49/,
  );
  await expect(page.getByText("not from the same experiment")).toBeVisible();

  await button(page, "Delete study").click();
  await expect(button(page, "Start study")).toBeVisible();
  await button(page, "Undo").click();
  await expectStatus(page, "stopped");
});

test("a small study runs to its end, and its results can be read, saved and replayed", async ({ page }) => {
  await setUpSmallStudy(page, 3);
  await field(page, "Name").fill(MARKUP);
  await editTest(page, "AGA-PET", { Name: FORMULA });
  await editTest(page, "AGC", { Name: `${MARKUP} & 100%` });
  await button(page, "Start study").click();
  await expectStatus(page, "finished");
  const runs = readCsv((await saveFromMenu(page, "Export", "All runs as CSV")).text);

  await test.step("the table follows from the runs", async () => {
    expect(runs.map((run) => `${run.algorithm} ${run.seed}`)).toEqual(
      ["aga-pet", "agc"].flatMap((algorithm) => [1, 2, 3].map((seed) => `${algorithm} ${seed}`)),
    );
    // Garver's best known plan costs 200.
    const dBest = runs.slice(3).reduce((sum, run) => sum + (Number(run.fitness) - 200) / 2, 0) / 3;
    const row = page.getByRole("table", { name: "Results" }).getByRole("row", { name: MARKUP });
    await expect(row.getByRole("cell").nth(5)).toHaveText(dBest.toFixed(2));
    const atBest = runs.slice(3).filter((run) => run.fitness === "200").length;
    await expect(row.getByRole("cell").nth(3)).toHaveText(((100 * atBest) / 3).toFixed(0));
    await expect(page.locator(".verdict")).toContainText("These runs cannot tell the two apart.");
    await expect(page.locator(".box-plots").getByRole("img")).toHaveCount(2);
    await page.getByRole("radiogroup", { name: "Plot against" }).getByText("Plans evaluated").click();
    await expect(page.locator(".convergence-plot").first()).toContainText("Plans evaluated");
    await expect(page.locator(".corridor-use [data-corridor='3-5']")).toContainText("In 10 of 10 plans");
  });

  await test.step("names stay text in the CSV and in LaTeX", async () => {
    const table = await saveFromMenu(page, "Export", "Table as CSV");
    expect(table.name).toMatch(/^table-img[a-z0-9-]*\.csv$/);
    expect(readCsv(table.text).map((row) => row.test)).toEqual([`'${FORMULA}`, `${MARKUP} & 100%`]);
    const latex = await saveFromMenu(page, "Export", "Table as LaTeX");
    expect(latex.text).toContain(
      String.raw`\textless{}img src=x onerror={"}window.ran=1{"}\textgreater{} \& 100\% & 3`,
    );
  });

  await test.step("every figure is saved whole and light, from the dark theme", async () => {
    await page.emulateMedia({ colorScheme: "dark" });
    const legends = {
      "Spread of the ten best plans": FORMULA,
      Convergence: "Best known: 200",
      "Reaching a target": "Runs at the target (%)",
      "Where the best plans build": "50% to 90%",
    };
    for (const [title, legend] of Object.entries(legends)) {
      const { text } = await saveFromMenu(page, `Save figure: ${title}`, "SVG");
      const parsed = await page.evaluate((svg) => {
        const file = new DOMParser().parseFromString(svg, "image/svg+xml");
        const words = [...file.querySelectorAll("text")].map((line) => line.textContent).join(" ");
        return { words, strays: file.querySelectorAll("parsererror, img, script, [class], [style]").length };
      }, text);
      expect(parsed.strays).toBe(0);
      for (const words of [title, legend, MARKUP]) expect(parsed.words).toContain(words);
      expect(text).not.toContain("var(");
      // The light theme's violet; the diagram has no algorithm in it, and takes that theme's ink.
      expect(text).toContain(title.startsWith("Where") ? "rgb(27, 29, 43)" : "rgb(90, 53, 232)");
    }
    const { name, bytes } = await saveFromMenu(page, "Save figure: Convergence", "PNG");
    expect([name, bytes.toString("latin1", 1, 4)]).toEqual(["convergence.png", "PNG"]);
    expect(bytes.readUInt32BE(16)).toBeGreaterThan(1500);
    expect(await page.evaluate(() => ["ran" in window, document.documentElement.dataset.theme])).toEqual([
      false,
      "system",
    ]);
  });

  await test.step("it is accessible, and fits a phone", async () => {
    await expectAccessible(page);
    await page.setViewportSize({ width: 360, height: 740 });
    await expectNoSidewaysScroll(page);
    await page.setViewportSize({ width: 1440, height: 900 });
  });

  await test.step("a run replays exactly in Optimise", async () => {
    const { fitness, generations, evaluations } = runs[1];
    await button(page, `Replay ${FORMULA}, seed 2, in Optimise`).first().click();
    const progress = page.locator(".progress-card");
    await expect(progress).toContainText("Finished", { timeout: 90_000 });
    await expect(progress.getByRole("definition").nth(0)).toHaveText(`${generations} / 200`);
    await expect(progress.getByRole("definition").nth(2)).toHaveText(
      Number(evaluations).toLocaleString("en-US"),
    );
    const archive = page.getByRole("table", { name: "Cheapest feasible plans" });
    await expect(archive.getByRole("cell").first()).toHaveText(fitness);
  });
});

test("a study of unequal efforts repeats itself at equal effort", async ({ page }) => {
  await setUpSmallStudy(page, 2);
  await editTest(page, "AGC", { "Generation limit": "2" });
  await button(page, "Start study").click();
  const offer = page.getByRole("button", { name: "Repeat at equal effort" });
  const limit = /[\d,]+/.exec(await offer.innerText())?.[0] ?? "";
  await offer.click();
  await expect(page.getByRole("combobox", { name: "Your studies" }).getByRole("option")).toHaveCount(3);
  await expectStatus(page, "finished");
  await expect(page.locator(".indices tbody td:last-child")).toHaveText([limit, limit]);
  await expect(page.getByText("The efforts differ")).toBeHidden();
});

test("a program's study opens without its algorithm, and its plans are not believed", async ({ page }) => {
  const file = JSON.parse(readFileSync("tests/fixtures/stored/study-v1.json", "utf8"));
  file.tests[1].results[0].plans[0].investment = 1;
  await page.goto("./#/compare");
  await chooseFile(page, "Open a study's JSON", {
    name: "study.json",
    bytes: Buffer.from(JSON.stringify(file)),
  });
  await expectStatus(page, "finished");
  const notice = page.getByText("Runs whose plans were not as the file says: 1.");
  await expect(notice).toBeVisible();
  await expect(page.locator(".verdict")).toContainText("Holm's correction: p = 0.3");
  await expect(page.getByRole("button", { name: /^Replay/ })).toHaveCount(4);
  await expect(page.getByRole("button", { name: "Replay descent" })).toHaveCount(0);

  await button(page, "Report").click();
  await expect(page.getByText("descent; archive 3; tries 6")).toBeVisible();
  await page.reload();
  await expect(notice).toBeVisible();
  await expect(
    page.getByRole("row", { name: /^descent/ }).filter({ hasText: file.tests[1].dBest.toFixed(2) }),
  ).toBeVisible();
  await expect(page.getByText("The cheapest plan found: AGA-PET, seed 1")).toBeVisible();
});
