import * as library from "../../../src/library";
import { ownAlgorithm } from "../../../src/library/own-algorithm";
import { runHere } from "../../../src/library/run-here";
import type { RunSpec } from "../../../src/search/run";
import { instantiateSolver } from "../../../src/workers/load-solver";
import { compiled } from "../../support/pool";

const solvers = await Promise.all([instantiateSolver(await compiled), instantiateSolver(await compiled)]);

/** The module in Node's own engine, on the library's path for a caller's algorithm. */
export function runInLibrary(source: string, spec: RunSpec) {
  const body = source
    .replace(/import (\{.*\}) from "aga-pet"/, "const $1 = library")
    .replace("export default", "return");
  const algorithm = ownAlgorithm(new Function("library", body)(library));
  return runHere(algorithm as NonNullable<typeof algorithm>, spec, {
    solvers,
    signal: new AbortController().signal,
  });
}
