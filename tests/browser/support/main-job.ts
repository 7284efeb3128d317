/** The main job, as any copy of the app has to do it: choose a case, press Run, read the plans. */
import { expect, type Page } from "@playwright/test";
import { outputOf } from "../../support/command";
import { goTo, planRows, planTable } from "./workbench";

const RUN_TIMEOUT = 150_000;

/** On the fast solver. It still needs HiGHS, which confirms every plan shown. */
export interface Job {
  caseId: string;
  population: number;
  generations: number;
}

const SHORT_JOB: Job = { caseId: "garver6", population: 50, generations: 4 };

export async function setUpRun(page: Page, { caseId, population, generations } = SHORT_JOB) {
  await page.getByRole("combobox", { name: "Case", exact: true }).selectOption(caseId);
  await page.getByRole("button", { name: "Settings", exact: true }).click();
  await page.getByRole("combobox", { name: "LP solver" }).selectOption("fast");
  await page.getByRole("textbox", { name: "Population" }).fill(String(population));
  await page.getByRole("textbox", { name: "Generation limit" }).fill(String(generations));
  await page.getByRole("textbox", { name: "Workers" }).fill("2");
  await page.getByRole("button", { name: "Close the settings" }).click();
  // A saved run must not pass for the new one.
  await expect(planTable(page)).toHaveCount(0);
}

function costsOnCommandLine({ caseId, population, generations }: Job): string[] {
  const command = `run ${caseId} --solver fast --population ${population} --max-generations ${generations} --json`;
  const { plans } = JSON.parse(outputOf(command));
  return plans.slice(0, 5).map(({ investment }: { investment: number }) => String(investment));
}

const knownCosts = new Map<Job, string[]>();

/** Waits for the run to end with the plans that the command line finds from the same seed. */
export async function expectPlans(page: Page, job = SHORT_JOB) {
  const costs = knownCosts.get(job) ?? costsOnCommandLine(job);
  knownCosts.set(job, costs);
  expect(costs).not.toEqual([]);
  const rows = planRows(page);
  await expect(rows.first()).toBeVisible({ timeout: RUN_TIMEOUT });
  for (const [rank, cost] of costs.entries())
    await expect(rows.nth(rank).getByText(cost, { exact: true })).toBeVisible();
}

export async function runPlan(page: Page, job = SHORT_JOB) {
  await setUpRun(page, job);
  await page.getByRole("button", { name: "Run", exact: true }).click();
  await expectPlans(page, job);
}

/** Opens every view that the header lists, and ends in Optimise. */
export async function openEveryView(page: Page) {
  for (const view of ["Network", "Inspect", "Race", "Study", "What if", "Learn", "Optimise"]) {
    await goTo(page, view);
    await expect(page).toHaveTitle(`${view} · AGA-PET`);
    await expect(page.locator("header [aria-current=page]").last()).toContainText(view);
    await expect(page.getByRole("main").getByRole("button").first()).toBeVisible();
    await expect(page.getByText("This view ran into a problem")).toHaveCount(0);
  }
}

/** Collects what must not happen: errors, breaches of the policy, and requests outside `home`. */
export async function watchForTrouble(page: Page, home: string): Promise<string[]> {
  const trouble: string[] = [];
  await page.addInitScript(() => {
    addEventListener("securitypolicyviolation", ({ violatedDirective, blockedURI }) => {
      console.error(`Policy: ${violatedDirective} refused ${blockedURI}`);
    });
  });
  page.on("console", (message) => message.type() === "error" && trouble.push(message.text()));
  page.on("pageerror", (error) => trouble.push(String(error)));
  page.context().on("request", (request) => {
    const url = request.url();
    if (!url.startsWith(home) && !/^(data|blob):/.test(url)) trouble.push(`Request: ${url}`);
  });
  return trouble;
}
