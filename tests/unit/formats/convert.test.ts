import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Command } from "commander";
import { afterAll, expect, test, vi } from "vitest";
import { addConvertCommand } from "../../../src/cli/convert";
import { builtIn } from "../../support/engine";
import { fixture } from "./support";

const folder = mkdtempSync(join(tmpdir(), "aga-pet-"));
afterAll(() => rmSync(folder, { recursive: true }));

function saved(name: string, text: string) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

async function convert(...words: string[]) {
  const spies = [process.stdout, process.stderr].map((stream) =>
    vi.spyOn(stream, "write").mockReturnValue(true),
  );
  try {
    const program = new Command().exitOverride();
    addConvertCommand(program);
    await program.parseAsync(["convert", ...words], { from: "user" });
    const [out, notices] = spies.map((spy) => spy.mock.calls.map(([text]) => text).join(""));
    return { network: out && JSON.parse(out), notices };
  } finally {
    vi.restoreAllMocks();
  }
}

test("a folder is a case, and its notices go to standard error", async () => {
  mkdirSync(join(folder, "south"));
  saved("south/b.csv", "bus,load,pmax\n1,0,90\n2,50,0");
  saved("south/c.txt", "from,to,x\n1,2,0.1");
  saved("south/~$lock.xlsx", "\0");
  const { network, notices } = await convert(join(folder, "south"));
  expect(network).toMatchObject({ name: "south", generators: [{ bus: 1, pmax: 90 }] });
  expect(notices).toContain('Warning: c.txt, line 1: no "capacity" column');
});

test.each(["a.csv", "a.xlsx", "a.json"])("--output %s picks the format", async (name) => {
  await convert("garver6", "--output", join(folder, name));
  expect((await convert(join(folder, name))).network).toEqual(builtIn("garver6"));
});

test("a MATPOWER function has its file's name", async () => {
  await convert("garver6", "-o", join(folder, "Mine.m"));
  expect(readFileSync(join(folder, "Mine.m"), "utf8")).toMatch(/^function mpc = Mine\n/);
});

test("preparation comes before the plan is built", async () => {
  const flags = "--scale-load 2 --duplicates 3 --price 50 --emergency-rating rateB --plan 1-2x2".split(" ");
  const { network } = await convert(saved("t.m", fixture("triangle.m")), ...flags);
  expect(network.buses[1].load).toBe(240);
  expect(network.corridors[0]).toMatchObject({ existing: 3, maxNew: 1, cost: 5, emergencyCapacity: 110 });
});

test("an ambiguous number points to --decimal", async () => {
  const words = [saved("c.csv", "de;para;x;fmax\n1;2;0,4;1.257"), "--base", "garver6"];
  await expect(convert(...words)).rejects.toThrow(/cell D2.*--decimal comma/);
  expect((await convert(...words, "--decimal", "comma")).network.corridors).toMatchObject([
    { capacity: 1257 },
  ]);
});

test("an unknown name lists the built-in cases", async () => {
  await expect(convert("garver7")).rejects.toThrow(/garver7: no such file.*garver6/);
});
