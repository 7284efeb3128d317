import { expect } from "@playwright/test";
import { expectAccessible } from "./support/axe";
import { bodyRows, button } from "./support/controls";
import { bus, planField } from "./support/inspector";
import { corridor } from "./support/lab";
import { test } from "./support/test";
import { goTo } from "./support/workbench";

test("a plan's reliability: its figures, a costly state, a circuit's worth, the ranking and the report", async ({
  page,
}) => {
  const answer = page.locator(".reliability-answer");
  const view = (name: string) => page.getByRole("radio", { name }).check();
  const done = () =>
    expect(page.locator(".reliability-status")).toHaveAttribute("data-state", "done", { timeout: 60_000 });
  await page.goto("./");
  await page.getByLabel("Case", { exact: true }).selectOption("rbts6");
  await goTo(page, "Inspect");
  await button(page, "Check reliability").click();
  await done();
  await expect(answer).toContainText("823 MWh is for want of generation");
  await expect(answer).toContainText("The network's part is 228 MWh, with no sampling error.");
  await expect(bus(page, 6)).toContainText("199 MWh");

  await bodyRows(page, "Costliest outages").first().click();
  await expect(corridor(page, "5-6").locator(".circuit-out")).toHaveCount(1);
  await expect(bus(page, 6)).toContainText("−20 MW");
  await expectAccessible(page);

  await planField(page).fill("5-6");
  await expect(page.getByText("228 MWh, with no sampling error")).toHaveCount(0);
  await done();
  await view("Each circuit");
  await done();
  await page.getByLabel("Cost of unserved energy").fill("5000");
  // 199 MWh at 5,000 a MWh.
  await expect(bodyRows(page, "What each new circuit is worth").getByRole("cell").last()).toHaveText(
    /^(0\.9|1\.0|1$)/,
  );

  await view("Ranking");
  await button(page, "Add the cheapest under each rule").click();
  await expect(bodyRows(page, "What security buys").first()).toContainText("No N-1", { timeout: 60_000 });
  await done();
  await page.locator(".trade-off-target").click({ position: { x: 5, y: 5 } });
  await expect(planField(page)).toHaveValue("");

  await button(page, "Report").click();
  await expect(answer).toContainText("228 MWh, with no sampling error");
});
