import type { Page } from "@playwright/test";

/** Runs in the page. */
function findClipped(): string[] {
  const CONTROLS = "button, a[href], input, select, textarea, summary, [role^=menuitem], .circuit-chips > li";
  /** Wide tables scroll sideways by design. */
  const WIDE = "table, [role=grid]";
  const found: string[] = [];
  if (document.documentElement.scrollWidth > innerWidth) found.push("the page scrolls sideways");

  function faultOf(control: HTMLElement): string | undefined {
    if (control.matches(":not(input, select, textarea)") && control.clientWidth > 0)
      if (control.scrollWidth > control.clientWidth + 1) return "is narrower than its text";
    const box = control.getBoundingClientRect();
    // Once a parent scrolls in a direction, what lies beyond it that way can be reached.
    let [checksX, checksY] = [true, true];
    for (let parent = control.parentElement; parent; parent = parent.parentElement) {
      const { overflowX, overflowY, position } = getComputedStyle(parent);
      const { left, right, top, bottom } = parent.getBoundingClientRect();
      if (overflowX === "auto" && control.closest(WIDE)) checksX = false;
      if (overflowY === "auto") checksY = false;
      const isOutX = checksX && overflowX !== "visible" && (box.left < left - 1 || box.right > right + 1);
      const isOutY = checksY && overflowY !== "visible" && (box.top < top - 1 || box.bottom > bottom + 1);
      if (isOutX || isOutY) return `is cut off by .${parent.className}`;
      if (position === "fixed") break;
    }
    if (checksX && (box.left < -1 || box.right > innerWidth + 1)) return "is beyond the window";
  }

  for (const control of document.querySelectorAll<HTMLElement>(CONTROLS)) {
    const isSeen = control.checkVisibility({ opacityProperty: true, visibilityProperty: true });
    const fault = isSeen && !control.closest(".visually-hidden, [inert]") && faultOf(control);
    if (fault) found.push(`“${control.getAttribute("aria-label") ?? control.textContent}” ${fault}`);
  }

  for (const toolbar of innerWidth >= 1280 ? document.querySelectorAll(".lab-toolbar") : []) {
    const boxes = [...toolbar.children]
      .map((child) => child.getBoundingClientRect())
      .filter(({ width }) => width > 1);
    if (boxes.some(({ top }) => top >= boxes[0].bottom)) found.push("the toolbar wraps");
  }
  return found;
}

/** What a user could not wholly see or reach: controls that are cut off, and a toolbar that wraps on a laptop. */
export const clipped = (page: Page) => page.evaluate(findClipped);
