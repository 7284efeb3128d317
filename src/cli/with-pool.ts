import { nodePlatform } from "../workers/node";
import { WorkerPool } from "../workers/pool";

/** Live workers would keep the process from ending. */
export async function withPool<Result>(
  size: number | undefined,
  work: (pool: WorkerPool) => Promise<Result>,
): Promise<Result> {
  const pool = new WorkerPool(nodePlatform, size ?? null);
  try {
    return await work(pool);
  } finally {
    pool.dispose();
  }
}
