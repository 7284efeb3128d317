import * as fc from "fast-check";
import { deflateSync, strToU8 } from "fflate";
import { describe, expect, it } from "vitest";
import { DEFAULT_MODEL } from "../../../src/case/model";
import { readToken, writeToken } from "../../../src/formats/link/token";
import { checksum } from "../../../src/formats/project/checksum";
import { DEFAULT_SEARCH } from "../../../src/search/parameters";
import { readLink, writeLink } from "../../../src/ui/shared/share/link";
import links from "../../fixtures/stored/links-v1.json";
import { builtIn, smallCase } from "../../support/engine";

const settings = { model: DEFAULT_MODEL, search: DEFAULT_SEARCH, solver: "highs", seed: 1 } as const;

/** A token around any bytes, as another program could write it. */
function tokenOf(bytes: Uint8Array) {
  const body = Buffer.from(bytes).toString("base64url");
  return `1.${body.length}.${checksum(body)}.${body}`;
}

describe("links of version 1", () => {
  it("still open", () => {
    expect(readLink(links.builtIn).spec).toMatchObject({
      network: builtIn("garver6"),
      search: { algorithm: "aga-pet", population: 12 },
      solver: "fast",
      seed: 7,
    });
    expect(readLink(links.custom).spec.network.corridors[2]).toMatchObject({
      capacity: null,
      contingency: false,
    });
    expect(readLink(links.plan)).toMatchObject({ plan: "1-2 1-3x2", comparedPlan: "2-3" });
    expect(readLink(links.study).study).toMatchObject({
      name: "Aula 3",
      runs: 2,
      tests: [{ name: "" }, { name: "Classic", search: { algorithm: "agc" } }],
    });
  });
});

describe("a link", () => {
  it("brings back any name, number and seed exactly", async () => {
    const load = fc.double({ min: 1e-9, max: 1e9, noNaN: true });
    await fc.assert(
      fc.property(fc.string({ unit: "binary" }), load, fc.nat(2 ** 31), (name, megawatts, seed) => {
        const spec = { ...settings, seed, network: { ...smallCase([0, megawatts], [], [{}]), name } };
        expect(readLink(writeLink({ spec })).spec).toEqual(spec);
      }),
      { seed: 1, numRuns: 20 },
    );
  });

  it("names a built-in case, and holds it whole once a bus has moved", () => {
    const network = builtIn("south46");
    const moved = { ...network, buses: network.buses.with(0, { ...network.buses[0], position: [-7, -7] }) };
    expect(readToken(writeLink({ spec: { ...settings, network } })).case).toBe("south46");
    expect(readLink(writeLink({ spec: { ...settings, network: moved } })).spec.network).toEqual(moved);
  });

  it("says that it is cut off, wherever it was cut", () => {
    // The last character is padding.
    for (let length = 0; length < links.custom.length - 1; length++) {
      expect(() => readLink(links.custom.slice(0, length))).toThrow("cut off");
    }
  });

  it("says that it is damaged, whichever character of its body changed", () => {
    for (let at = 14; at < links.custom.length - 1; at++) {
      const changed =
        links.custom.slice(0, at) + (links.custom[at] === "A" ? "B" : "A") + links.custom.slice(at + 1);
      expect(() => readLink(changed)).toThrow("damaged");
    }
    expect(() => readLink(tokenOf(strToU8("not deflated")))).toThrow("damaged");
    expect(() => readLink("hello")).toThrow("damaged");
  });

  it("survives a line break and the end of a sentence", () => {
    const mangled = `${links.custom.slice(0, 70)}%20${links.custom.slice(70)}).`;
    expect(readLink(mangled)).toEqual(readLink(links.custom));
  });

  it("is refused past the size limits, when written and when read", () => {
    const noise = Array.from({ length: 9000 }, (_, index) => Math.sin(index));
    expect(() => writeToken({ noise })).toThrow("too long");
    expect(() => readLink(tokenOf(new Uint8Array(50_000)))).toThrow("too long");
    expect(() => writeToken({ text: " ".repeat(2 ** 20) })).toThrow("unpacks to more");
    expect(() => readLink(tokenOf(deflateSync(new Uint8Array(2 * 2 ** 20))))).toThrow("unpacks to more");
  });

  it.each([
    [{ case: "mars12" }, 'built-in case "mars12"'],
    [{ case: smallCase([0, 0], [], [{ reactance: 0 }]) }, "reactance must not be zero"],
    [{ search: { population: 1e9 } }, "Population must be"],
    [{ plan: "1-9" }, "no corridor 1-9"],
    [{ seed: "one" }, "field seed"],
    [{ study: { name: "", runs: 1, seed: 1, solver: "fast", tests: [] } }, "from 1 to 12 tests"],
  ])("names what is wrong in %j", (wrong, message) => {
    expect(() => readLink(writeToken({ case: "garver6", ...settings, ...wrong }))).toThrow(message);
  });

  it("asks for an update if it is of a later version", () => {
    expect(() => readLink("99.whatever")).toThrow("version 99, from a newer AGA-PET");
  });
});
