// Redraws the app's PNG icons from public/icon.svg.
import { readFileSync } from "node:fs";
import { chromium } from "@playwright/test";
import { findBrowser } from "./find-browser.mjs";

const icon = readFileSync("public/icon.svg", "utf8");
const background = /<rect[^>]*fill="([^"]+)"/.exec(icon)[1];
const ICONS = [
  { name: "icon-192", size: 192, style: "" },
  { name: "icon-512", size: 512, style: "" },
  // Launchers crop this one to any shape, and spare only a central circle.
  { name: "icon-maskable", size: 512, style: `body { background: ${background} } svg { scale: 0.75 }` },
];

const browser = await chromium.launch({ executablePath: findBrowser() });
for (const { name, size, style } of ICONS) {
  const page = await browser.newPage({ viewport: { width: size, height: size } });
  await page.setContent(`<style>body { margin: 0 } svg { display: block } ${style}</style>${icon}`);
  await page.screenshot({ path: `public/${name}.png`, omitBackground: true });
}
await browser.close();
