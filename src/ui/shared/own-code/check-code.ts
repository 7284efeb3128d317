import { OWN_LIMITS } from "../../../search/parameters";
import type { Described } from "../../../workers/own-code";
import { algorithmNamed } from "../../state/algorithms";
import { inspectorPool } from "../../state/engine";

/** The sandbox ends a top level that loops. This is for one that hangs in a single call of a built-in function. */
const LONGEST_CHECK_MS = 60_000;

/** Loads the code, on a worker of its own. `id` is that of the algorithm whose place it is to take. */
export async function checkCode(source: string, id?: string): Promise<Described> {
  if (source.length > OWN_LIMITS.sourceLength) {
    return {
      fault: {
        en: "The code has more than 100,000 characters.",
        pt: "O código tem mais de 100.000 caracteres.",
      },
    };
  }
  const pool = inspectorPool.spare();
  const described = await pool
    .run<Described>((worker) => worker.describeCode(source), AbortSignal.timeout(LONGEST_CHECK_MS))
    .finally(() => pool.dispose());
  const namesake = "own" in described ? algorithmNamed(described.own.name) : undefined;
  if (!namesake || namesake.id === id) return described;
  const { name } = namesake.own;
  return {
    fault: {
      en: `You already have an algorithm called ${name}.`,
      pt: `Você já tem um algoritmo chamado ${name}.`,
    },
  };
}
