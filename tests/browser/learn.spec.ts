import { fileURLToPath } from "node:url";
import { expect, type Page } from "@playwright/test";
import { runnerImport } from "vite";
import { kernels } from "../../scripts/build/kernels";
import { createNumberFormat } from "../../src/ui/i18n/numbers";
import { expectAccessible } from "./support/axe";
import { button, readout } from "./support/controls";
import { corridor } from "./support/lab";
import { test, testOnOnePage } from "./support/test";
import { goTo } from "./support/workbench";

const sharedTest = testOnOnePage();

const { module: engine } = await runnerImport<typeof import("./support/learn-engine")>(
  fileURLToPath(new URL("support/learn-engine.ts", import.meta.url)),
  { plugins: [kernels()] },
);
const { INTACT_MODEL, NAMES, NETWORK, SECURE_MODEL, START, STEP_IDS } = engine;
const { createEvaluator, demoSpec, formatPlan, generationOf, highs, inspect, parsePlan, runWhole } = engine;

const { power, percent, cost } = createNumberFormat("en-US");
const kilodollars = (value: number) => cost(Math.round(value), "k$");
const secure = (plan: string | Uint8Array) => inspect(NETWORK, SECURE_MODEL, plan);

const caption = (page: Page) => page.locator(".tour-caption");

/** The plans that the rows of genes spell, top to bottom in the document. */
async function plansShown(page: Page, rows = ".board") {
  const genes = page.locator(`${rows} .genes[role=img]:has(.gene)`);
  const texts = await genes.allTextContents();
  return texts.map((digits) => Uint8Array.from(digits, Number));
}

async function expectStep(page: Page, step: string) {
  await expect(page.locator("[aria-current=step]")).toHaveAttribute("href", new RegExp(`step=${step}`));
  await expect(page.locator(".tour-stage")).toHaveAttribute("aria-busy", "false");
}

/** Checks the step as the reader leaves it, and turns the page. */
async function goOnTo(page: Page, step: string) {
  await expectAccessible(page);
  await page.getByRole("button", { name: /^Next: / }).click();
  await expectStep(page, step);
}

sharedTest(
  "the tour shows the engine's numbers from first step to last, and leaves the open case alone",
  async ({ page }) => {
    await page.goto("./#/optimise");
    const openCase = page.getByRole("combobox", { name: "Case", exact: true });
    await openCase.selectOption("south46");
    await goTo(page, "Learn");

    await test.step("the network", async () => {
      await expect(readout(page, "Load shed")).toHaveText(power(inspect(NETWORK, INTACT_MODEL, "").loadShed));
      await page.locator('[data-bus="6"]').press("Enter");
      await expect(caption(page)).toHaveText("Bus 6 needs 0 MW and can generate 600 MW.");

      await goOnTo(page, "build");
      await button(page, "Add a circuit to 4-6").click({ clickCount: 3 });
      await expect(readout(page, "Load shed")).toHaveText(
        power(inspect(NETWORK, INTACT_MODEL, "4-6x3").loadShed),
      );
      await corridor(page, "3-5").press("Enter");
      await expect(page.locator(".tour .notice")).toHaveText(
        "Feasible · 110 k$Equals the proved optimum of this model.",
      );

      await goOnTo(page, "flow");
      await page.getByRole("slider", { name: "Demand" }).fill("125");
      const grown = { ...NETWORK, buses: NETWORK.buses.map((bus) => ({ ...bus, load: bus.load * 1.25 })) };
      const strained = inspect(grown, INTACT_MODEL, "3-5 4-6x3");
      await expect(readout(page, "Load shed")).toHaveText(power(strained.loadShed));
      await corridor(page, "2-3").press("Enter");
      await expect(caption(page)).toContainText("1 × 0.2 rad ÷ 0.2 pu × 100 MVA = 100 MW");

      await goOnTo(page, "outage");
      const { outages, indices } = secure("3-5 4-6x3");
      await expect(page.locator(".corridor-bars span")).toHaveText(
        outages.map(({ overload }) => power(overload)),
      );
      await corridor(page, "4-6").press("Enter");
      await expect(caption(page)).toContainText(
        `4-6 overloads the rest of that corridor by ${power(outages.at(-1)?.overload ?? 0)}.`,
      );

      await goOnTo(page, "indices");
      await page.getByRole("radio", { name: "Own overload" }).check();
      const highest = indices.self.toSorted((a, b) => b - a).slice(0, 5);
      await expect(page.locator(".corridor-bars span")).toHaveText(
        highest.map((value) => (value / highest[0]).toFixed(2)),
      );
    });

    await test.step("one generation", async () => {
      const evaluator = createEvaluator(highs, NETWORK, SECURE_MODEL);
      const { population, children, next } = await generationOf(
        async (batch) => evaluator.score(batch, "highs"),
        START.seed,
        1,
      );
      evaluator.dispose();
      const [child, sibling] = children;
      const fitnessShown = page.locator(".fitness-value");

      await goOnTo(page, "population");
      expect(await plansShown(page)).toEqual(population.map(({ plan }) => plan));
      await expect(fitnessShown).toHaveText(population.map(({ fitness }) => kilodollars(fitness)));

      await goOnTo(page, "roulette");
      const total = population.reduce((sum, { fitness }) => sum + 1 / fitness, 0);
      await expect(page.locator(".roulette-table td:last-child")).toHaveText(
        population.map(({ fitness }) => percent(1 / fitness / total, 1)),
      );
      await expect(page.locator(".couples b")).toHaveText(
        children.map(({ parent }) => `${population.indexOf(parent) + 1}`),
      );

      await goOnTo(page, "crossover");
      expect(await plansShown(page)).toEqual([
        child.parent.plan,
        child.mate.plan,
        child.crossed,
        sibling.crossed,
      ]);
      const differing = child.parent.plan.findIndex((circuits, gene) => circuits !== child.mate.plan[gene]);
      await button(page, `Swap ${NAMES[differing]}`).click();
      expect((await plansShown(page))[2]).toEqual(child.crossed.with(differing, sibling.crossed[differing]));

      await goOnTo(page, "permut");
      expect(await plansShown(page)).toEqual([
        child.crossed,
        ...(child.permutations ?? []).map(({ plan }) => plan),
      ]);
      await expect(page.locator(".hop")).toHaveCount(3);

      await goOnTo(page, "espmut");
      const raw = Object.values(secure(child.parent.plan).indices);
      const chances = NAMES.map(
        (_, gene) => raw.reduce((sum, index) => sum + index[gene] / Math.max(...index), 0) / 3,
      );
      await expect(page.locator(".gene-bars b")).toHaveText(
        [...chances, ...NAMES.map(() => 0.5)].map((chance) => percent(chance)),
      );
      await button(page, "Mutate 200 times").click();
      await expect(page.locator(".tally p")).toHaveText([/of 200 are fitter/, /of 200 are fitter/]);

      await goOnTo(page, "mutation");
      await expect(fitnessShown).toHaveText(child.variants.map((plan) => kilodollars(secure(plan).fitness)));
      expect((await plansShown(page, "[data-winner=true]"))[1]).toEqual(child.winner.plan);

      await goOnTo(page, "survival");
      const notations = (plans: Uint8Array[]) => plans.map((plan) => formatPlan(NETWORK, plan)).sort();
      expect(notations(await plansShown(page, "[data-fate=survives]"))).toEqual(
        notations(next.map(({ plan }) => plan)),
      );
      await button(page, "Next generation").click();
      await expect(readout(page, "Best fitness before")).toHaveText(kilodollars(next[0].fitness));
    });

    await test.step("the end of the run", async () => {
      await goOnTo(page, "refinement");
      const start = parsePlan(
        NETWORK,
        await page.getByRole("combobox", { name: "Plan of the archive" }).inputValue(),
      );
      const refined = Uint8Array.from(start);
      for (const text of await page.locator(".removals [data-tone=success]").allTextContents())
        refined[NAMES.indexOf(text.slice(0, 3))]--;
      const verdict = secure(refined);
      expect(verdict.feasible).toBe(true);
      expect(verdict.investment).toBeLessThan(secure(start).investment);
      await expect(readout(page, "Investment")).toHaveText(kilodollars(verdict.investment));

      await goOnTo(page, "finish");
      const run = runWhole(highs, demoSpec(START.seed, true));
      await expect(caption(page)).toHaveText(run.plans[0].plan.replaceAll(" ", ", "));
      await expect(readout(page, "Generations")).toHaveText(String(run.generations));
      await expectAccessible(page);
    });

    await goTo(page, "Optimise");
    await expect(openCase).toHaveValue("south46");
    await goTo(page, "Learn");
    await button(page, "Try it in Optimise").click();
    await expect(openCase).toHaveValue("garver6");
    await button(page, "Undo").click();
    await expect(openCase).toHaveValue("south46");
  },
);

sharedTest(
  "the address keeps the place through the back button, a new draw and a reload",
  async ({ page }) => {
    await page.goto("./#/learn?step=population&seed=7&child=0");
    await expect(page.locator(".tour .notice")).toContainText("uses its default: child.");
    await expectStep(page, "population");
    const before = await plansShown(page);
    await button(page, "Draw again").click();
    await expect(page.getByText("Seed 8 · generation 1")).toBeVisible();
    const drawn = await plansShown(page);
    expect(drawn).not.toEqual(before);

    await page.keyboard.press("ArrowRight");
    await expectStep(page, "roulette");
    await page.keyboard.press("PageDown");
    await expectStep(page, "crossover");
    await page.goBack();
    await expectStep(page, "roulette");
    await page.goBack();
    await page.reload();
    await expectStep(page, "population");
    expect(await plansShown(page)).toEqual(drawn);
  },
);

sharedTest("an outage that cuts off a plant says what the swing then gives", async ({ page }) => {
  await page.goto(`./#/learn?step=outage&plan=${encodeURIComponent("2-3 3-5x2 2-6")}`);
  await corridor(page, "2-6").press("Enter");
  await expect(caption(page)).toContainText("gives 250 MW, though it has only 150 MW");
});

test("an animation plays by itself unless motion is reduced, and can be paused and stepped", async ({
  page,
}) => {
  await page.clock.install();
  await page.emulateMedia({ reducedMotion: "no-preference" });
  await page.goto("./#/learn?step=problem");
  await expectStep(page, "problem");
  await page.clock.pauseAt(Date.now() + 600_000);
  await page.getByRole("link", { name: "The search" }).click();
  await page.getByRole("link", { name: "PerMut" }).click();
  const hops = page.locator(".hop");
  await expect(button(page, "Pause")).toBeVisible();
  await expect(hops).toHaveCount(0);
  await page.clock.runFor(1500);
  await expect(hops).toHaveCount(1);
  await button(page, "Pause").click();
  await page.clock.runFor(10_000);
  await button(page, "One move on").click();
  await expect(hops).toHaveCount(2);

  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.getByRole("link", { name: "Roulette" }).click();
  await expect(button(page, "Replay")).toBeVisible();
  await button(page, "One move back").click();
  expect(await page.evaluate(() => document.getAnimations().length)).toBe(0);
});

test.describe("on a phone, in Portuguese", () => {
  test.use({ viewport: { width: 360, height: 740 }, locale: "pt-BR" });

  test("every step fits the width and passes axe", async ({ page }) => {
    await page.goto("./#/learn");
    await expect(readout(page, "Capacidade das usinas")).toHaveText("1.110 MW");
    for (const step of STEP_IDS) {
      await expectStep(page, step);
      const overflow = await page
        .locator("html, .tour-stage")
        .evaluateAll((boxes) => boxes.map((box) => box.scrollWidth - box.clientWidth));
      expect(overflow, step).toEqual([0, 0]);
      await expectAccessible(page);
      if (step !== STEP_IDS.at(-1)) await page.getByRole("button", { name: /^A seguir: / }).click();
    }
  });
});
