/** Our side of the boundary. Every message from the user's code is checked here, and answered by the run's guard. */
import type { Highs } from "highs";
import type * as z from "zod/mini";
import { InputError, type Localized, UserError } from "../case/localized";
import { geneticAlgorithm } from "../library/own-algorithm";
import { formatPlan, parsePlan } from "../library/plans";
import type { SearchContext } from "../search/algorithm";
import type { Individual } from "../search/individual";
import { Crossing } from "./crossing";
import { SharedDraws } from "./draws";
import { CodeError, Interpreter } from "./interpreter";
import * as protocol from "./protocol";

/** Ours end at 10,000. An endless loop of `record` must not fill the memory. */
const MOST_GENERATIONS = 100_000;
const MOST_LOGS = 1000;

export interface Surroundings {
  /** For the code's own LPs: never the instance that judges plans. */
  highs?: Highs;
  whileBusy?(): void;
}

function read<Schema extends z.ZodMiniType>(schema: Schema, value: unknown): z.infer<Schema> {
  const parsed = schema.safeParse(value);
  if (parsed.success) return parsed.data;
  throw new CodeError({
    en: "the code sent something that is no part of the interface.",
    pt: "o código enviou algo que não faz parte da interface.",
  });
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function keepNonFinite(_key: string, value: unknown): unknown {
  return typeof value === "number" && !Number.isFinite(value) ? { nonFinite: String(value) } : value;
}

export class Sandbox {
  readonly crossing = new Crossing();
  draws = new SharedDraws(() => 0);
  private interpreter!: Interpreter;
  private context: SearchContext<unknown> | undefined;
  private generations = 0;
  private logs = 0;
  /** The last of ours that was thrown into the code, which knows only its English. */
  private refusal: Localized | undefined;

  private constructor(private readonly surroundings: Surroundings) {}

  static async open(source: string, surroundings: Surroundings): Promise<Sandbox> {
    const sandbox = new Sandbox(surroundings);
    try {
      sandbox.interpreter = await Interpreter.load(source, {
        ask: (text) => sandbox.reply(text),
        draws: (isNext) => sandbox.draws.bytes(isNext),
        whileBusy: surroundings.whileBusy,
      });
    } catch (error) {
      throw sandbox.translated(error);
    }
    return sandbox;
  }

  /** A sandbox serves one run. */
  serve(context: SearchContext<unknown>): void {
    this.context = context;
    this.draws = new SharedDraws(context.random);
    this.interpreter.release();
  }

  call<Schema extends z.ZodMiniType>(call: string, given: object, schema: Schema): z.infer<Schema> {
    const { bytes, forgotten } = this.crossing.close();
    // Before a run there is no block of draws to fetch.
    const draws = this.context ? this.draws.place : [-1, 0];
    try {
      const answer = this.interpreter.send(JSON.stringify({ call, given, draws, forgotten }), bytes);
      const { value, drawn } = read(protocol.reply, parse(answer));
      this.draws.skipTo(drawn);
      return read(schema, value);
    } catch (error) {
      throw this.translated(error);
    }
  }

  private translated(error: unknown): unknown {
    const { refusal } = this;
    const isOurs = error instanceof CodeError && refusal && error.message === `Error: ${refusal.en}`;
    return isOurs ? new CodeError(refusal, error.line) : error;
  }

  private reply(text: string): string {
    try {
      return JSON.stringify({ value: this.answer(read(protocol.question, parse(text))) }, keepNonFinite);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      this.refusal = error.text;
      return JSON.stringify({ refusal: error.text.en });
    }
  }

  private answer(question: protocol.Question): unknown {
    if (question.about === "log") return this.logs++ < MOST_LOGS && console.log(question.text);
    if (question.about === "genetic") {
      const kinds = Object.entries(question.operators);
      const standIns = kinds.map(([slot, kind]) => [slot, kind === "function" ? () => {} : kind]);
      return geneticAlgorithm(question.name, Object.fromEntries(standIns)).parameters;
    }
    const { context } = this;
    if (!context)
      throw new InputError({
        en: "there is no case until the search starts.",
        pt: "não há caso até a busca começar.",
      });
    switch (question.about) {
      case "record":
        return this.record(context, question);
      case "inspect":
        return context.inspect(protocol.readPlan(question.plan));
      case "formatPlan":
        return formatPlan(context.network, protocol.readPlan(question.plan));
      case "parsePlan":
        return [...parsePlan(context.network, question.text)];
      case "countEvaluation":
        return context.countEvaluation();
      case "evaluationsLeft":
        return context.evaluationsLeft();
      case "solve":
        try {
          return this.surroundings.highs?.solve(question.problem, question.options);
        } catch (error) {
          throw new InputError({ en: `HiGHS: ${error}`, pt: `HiGHS: ${error}` });
        }
    }
  }

  /** Only individuals that the run handed out reach its history. */
  private record(
    context: SearchContext<unknown>,
    { population, limits }: Extract<protocol.Question, { about: "record" }>,
  ): boolean {
    if (++this.generations > MOST_GENERATIONS)
      throw new InputError({
        en: "a run on the page records at most 100,000 generations.",
        pt: "uma execução na página registra no máximo 100.000 gerações.",
      });
    const known = population?.flatMap((id) =>
      id === null ? null : id > 0 ? (this.crossing.find(id) ?? []) : [],
    );
    return context.record(known as Individual[], {
      limits: limits && { ...limits, maxGenerations: +limits.maxGenerations, stagnation: +limits.stagnation },
    });
  }
}
