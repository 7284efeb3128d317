import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readProject } from "../../../src/formats/project/project-file";
import { readItem } from "../../../src/ui/shared/storage/collections";
import { keyOf, readProof } from "../../../src/ui/shared/storage/items";

const text = readFileSync("tests/fixtures/stored/proofs-v2.json", "utf8");
const [data] = JSON.parse(text).proofs;

test("a stored proof opens whole", () => {
  expect(readProject(text).proofs?.map(readProof)).toMatchObject([data]);
  expect(keyOf(readItem({ version: 2, kind: "proof", data }))).toBe(`proof/${data.id}`);
});

test("a stored proof whose plan does not fit its case is refused", () => {
  expect(() => readProof({ ...data, incumbent: { ...data.incumbent, plan: "1-99" } })).toThrow("99");
});
