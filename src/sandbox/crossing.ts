/** Plans and individuals on their way into the sandbox and back. An individual crosses once, and then goes by its id. */
import type { Individual } from "../search/individual";
import { readPlan, type SentIndividual } from "./protocol";

/** What the sandbox holds of the individuals that were last used, unless a generation needs more. */
const KEPT_BYTES = 16e6;
const BYTES_PER_OBJECT = 600;

interface Known {
  individual: Individual;
  /** As the sandbox has it. */
  fitness: number;
}

export class Crossing {
  /** The least recently used first. */
  private readonly known = new Map<number, Known>();
  private readonly ids = new WeakMap<Individual, number>();
  private lastId = 0;
  private kept = 0;
  private attached: Uint8Array[] = [];
  private size = 0;

  /** Where its bytes start. */
  attach({ buffer, byteOffset, byteLength }: Uint8Array | Float32Array): number {
    this.attached.push(new Uint8Array(buffer, byteOffset, byteLength));
    this.size += byteLength;
    return this.size - byteLength;
  }

  send(individual: Individual): number | object {
    const { plan, key, investment, operatingCost, cost, fitness, violation, indices } = individual;
    const knownId = this.ids.get(individual);
    const known = this.use(knownId);
    if (known) {
      const isSame = known.fitness === fitness;
      known.fitness = fitness;
      return isSame ? (knownId as number) : { id: knownId, fitness };
    }
    const id = ++this.lastId;
    this.remember(id, individual);
    this.kept = Math.max(this.kept, KEPT_BYTES / (BYTES_PER_OBJECT + 13 * plan.length));
    const planStart = this.attach(plan);
    const span = [this.attach(indices), this.size];
    return { id, key, investment, operatingCost, cost, fitness, violation, planStart, indices: span };
  }

  sendAll(individuals: readonly Individual[]): (number | object)[] {
    // Parents, children, and the children as crossover left them.
    this.kept = Math.max(this.kept, 3 * individuals.length);
    return individuals.map((individual) => this.send(individual));
  }

  /** Ends a message: its bytes, and the ids that neither side keeps any more. */
  close(): { bytes: ArrayBuffer; forgotten: number[] } {
    const bytes = new Uint8Array(this.size);
    let start = 0;
    for (const part of this.attached) {
      bytes.set(part, start);
      start += part.length;
    }
    this.attached = [];
    this.size = 0;
    const forgotten = this.known.size > 1.5 * this.kept ? [...this.known.keys()].slice(0, -this.kept) : [];
    for (const id of forgotten) this.known.delete(id);
    return { bytes: bytes.buffer, forgotten };
  }

  find(id: number | undefined): Individual | undefined {
    return this.use(id)?.individual;
  }

  /** Its figures are the code's word. They steer its own search, and the run's guard believes none of them. */
  take(sent: SentIndividual): Individual | undefined {
    if (!sent) return undefined;
    const { id, made } = sent;
    const fitness = Number(sent.fitness);
    if (!made) {
      const known = this.use(id);
      if (known) known.fitness = known.individual.fitness = fitness;
      return known?.individual;
    }
    const [investment, operatingCost, cost, violation] = made.figures.map(Number);
    const individual = {
      ...{ key: made.key, investment, operatingCost, cost, fitness, violation },
      plan: Uint8Array.from(readPlan(made.plan) ?? []),
      indices: this.find(made.origin)?.indices ?? Float32Array.from(readPlan(made.indices) ?? []),
      activeSet: new Int32Array(0),
    };
    this.remember(id, individual);
    return individual;
  }

  private remember(id: number, individual: Individual): void {
    this.known.set(id, { individual, fitness: individual.fitness });
    this.ids.set(individual, id);
  }

  private use(id = 0): Known | undefined {
    const known = this.known.get(id);
    this.known.delete(id);
    if (known) this.known.set(id, known);
    return known;
  }
}
