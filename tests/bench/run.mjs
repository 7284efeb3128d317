// npm run bench [-- node|chromium ... SECTION ...]: prints Markdown tables. Run it on an idle machine.
import { execFileSync } from "node:child_process";
import { cpus } from "node:os";
import { resolve } from "node:path";
import { chromium } from "@playwright/test";
import { build, preview } from "vite";
import { findBrowser } from "../../scripts/find-browser.mjs";

const OUT = resolve("node_modules/.cache/bench");
const HOSTS = ["node", "chromium"];
const SECTIONS = [
  "throughput",
  "scenarios",
  "corrective",
  "stages",
  "ac",
  "reliability",
  "runs",
  "study",
  "memory",
  "size",
  "page",
];

function chosen(names) {
  const named = names.filter((name) => process.argv.includes(name));
  return named.length > 0 ? named : names;
}

function printTable(title, rows) {
  const cell = (value) =>
    typeof value === "string" || Number.isInteger(value) ? value : +value.toPrecision(3);
  const header = Object.keys(rows[0]);
  const lines = [header, header.map(() => "---"), ...rows.map((row) => Object.values(row).map(cell))];
  console.log(`\n## ${title}\n\n${lines.map((line) => `| ${line.join(" | ")} |`).join("\n")}`);
}

async function inNode(sections) {
  const input = { bench: "tests/bench/node.ts" };
  await build({
    configFile: "vite.cli.config.ts",
    logLevel: "error",
    build: { outDir: `${OUT}/node`, rolldownOptions: { input } },
  });
  for (const section of sections.filter((name) => name !== "page")) {
    const output = execFileSync(process.execPath, [`${OUT}/node/bench.js`, section]);
    printTable(`Node ${process.versions.node}: ${section}`, JSON.parse(output));
  }
}

/** Resident MB, from `ps`: a page's own measure leaves out most of what its workers hold. */
async function rendererMemory(browser) {
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send("SystemInfo.getProcessInfo");
  await session.detach();
  const ids = processInfo.filter(({ type }) => type === "renderer").map(({ id }) => id);
  const kilobytes = execFileSync("ps", ["-o", "rss=", "-p", ids.join()], { encoding: "utf8" });
  return kilobytes.split("\n").reduce((total, line) => total + Number(line) * 1.024e-3, 0);
}

async function visit(browser, config, work) {
  const server = await preview(config);
  const page = await browser.newPage({
    locale: "en-US",
    serviceWorkers: "block",
    viewport: { width: 1440, height: 900 },
  });
  try {
    await page.exposeFunction("rendererMemory", () => rendererMemory(browser));
    await page.goto(server.resolvedUrls.local[0]);
    // A browser that has just started is busy for a while.
    await page.waitForTimeout(5000);
    return await work(page);
  } finally {
    await page.close();
    await server.close();
  }
}

/** Presses Run in the real app, and traces its thread until the archive is shown. */
async function watchRun(page) {
  const browser = page.context().browser();
  const run = await page.getByRole("button", { name: "Run", exact: true }).boundingBox();
  await browser.startTracing(page, {
    categories: ["devtools.timeline", "disabled-by-default-devtools.timeline"],
  });
  const start = performance.now();
  await page.mouse.click(run.x + run.width / 2, run.y + run.height / 2);
  const polling = { polling: 100, timeout: 600_000 };
  await page.waitForFunction(() => document.querySelector("table tbody tr") !== null, null, polling);
  const seconds = (performance.now() - start) / 1000;
  const { traceEvents } = JSON.parse(await browser.stopTracing());
  const { pid, tid } = traceEvents.find((event) => event.name === "Layout");
  const tasks = traceEvents.filter(
    (event) => event.name === "RunTask" && event.pid === pid && event.tid === tid,
  );
  const [elapsed, processor] = ["dur", "tdur"].map((clock) => tasks.map((task) => (task[clock] ?? 0) / 1000));
  return [
    {
      "Run to archive, s": seconds,
      "Longest task, CPU ms": Math.max(...processor),
      "Longest task, elapsed ms": Math.max(...elapsed),
      "Tasks above 50 ms elapsed": elapsed.filter((time) => time > 50).length,
    },
  ];
}

async function inChromium(sections) {
  const bench = {
    configFile: "tests/bench/vite.config.ts",
    logLevel: "error",
    build: { outDir: `${OUT}/browser`, emptyOutDir: true },
  };
  const app = { logLevel: "error", build: { outDir: `${OUT}/app` } };
  await build(bench);
  if (sections.includes("page")) await build(app);
  const browser = await chromium.launch({ executablePath: findBrowser() });
  try {
    for (const section of sections) {
      const rows = await (section === "page"
        ? visit(browser, app, watchRun)
        : visit(browser, bench, (page) => page.evaluate((name) => measure(name), section)));
      printTable(`Chromium ${browser.version()}: ${section}`, rows);
    }
  } finally {
    await browser.close();
  }
}

console.log(`${cpus().length} × ${cpus()[0].model}`);
for (const host of chosen(HOSTS)) await (host === "node" ? inNode : inChromium)(chosen(SECTIONS));
