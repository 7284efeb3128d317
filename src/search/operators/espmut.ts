import { INDEX_COUNT } from "../../operation/batch";
import type { GainChance } from "./mutation";

/** EspMut's rule for `mutate`: the mean of the gene's normalised indices, of which AC has a fourth. */
export function espmutChance(indices: Float32Array, width = indices.length / INDEX_COUNT): GainChance {
  if (indices.length === 0) throw new Error("EspMut was given a plan whose proposal did without indices.");
  const count = indices.length / width;
  return (gene) => {
    let sum = 0;
    for (let place = gene; place < indices.length; place += width) sum += indices[place];
    return sum / count;
  };
}
