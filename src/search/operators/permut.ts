import type { Plan } from "../../case/plan";
import { type Genome, hasRoom } from "../genome";
import { pick, type Random } from "../random";
import { copyOf } from "../slab";

export interface Permutation {
  plan: Plan;
  /** The corridors between which a circuit moved; `null` if none could. */
  move: { from: number; to: number } | null;
}

/** The allowed gene with the highest score; a tie is drawn at random. */
function highest(
  { genes }: Genome,
  isAllowed: (gene: number) => boolean,
  score: (gene: number) => number,
  random: Random,
): number | null {
  let tied: number[] = [];
  for (const gene of genes) {
    if (!isAllowed(gene)) continue;
    if (tied.length === 0 || score(gene) > score(tied[0])) tied = [gene];
    else if (score(gene) === score(tied[0])) tied.push(gene);
  }
  return tied.length === 0 ? null : pick(tied, random);
}

/** PerMut: one variant per index, in which a circuit moves from the lowest index to the highest. */
export function permut(plan: Plan, indices: Float32Array, genome: Genome, random: Random): Permutation[] {
  return Array.from({ length: indices.length / genome.width }, (_, which) => {
    const index = (gene: number): number => indices[which * genome.width + gene];
    const hasCircuit = (gene: number): boolean => plan[gene] > 0;
    const from = highest(genome, hasCircuit, (gene) => -index(gene), random);
    const isOpen = (gene: number): boolean => gene !== from && hasRoom(genome, plan, gene);
    const to = highest(genome, isOpen, index, random);
    const variant = copyOf(plan);
    if (from === null || to === null) return { plan: variant, move: null };
    variant[from]--;
    variant[to]++;
    return { plan: variant, move: { from, to } };
  });
}

/** PerMut applies at the mutation rate; `null` if this child goes without. */
export function drawPermutations(
  plan: Plan,
  indices: Float32Array,
  {
    settings,
    genome,
    random,
  }: { settings: { permut: boolean; mutation: number }; genome: Genome; random: Random },
): Permutation[] | null {
  return settings.permut && random() < settings.mutation ? permut(plan, indices, genome, random) : null;
}
