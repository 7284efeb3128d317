/**
 * QuickJS in a WebAssembly instance of its own. The code in it has the language and nothing else: no network,
 * storage, timers or page. Only text and copies of bytes cross. The garbage collector frees the instance whole.
 */
import variant from "@jitl/quickjs-singlefile-browser-release-sync";
import type { QuickJSContext, QuickJSHandle, VmCallResult } from "quickjs-emscripten-core";
import { InputError, type Localized } from "../case/localized";
import guestSource from "./guest.js?raw";

const LIBRARY = "aga-pet";
const FILE = "algorithm.js";
const MEMORY_MEGABYTES = 512;
const PAGES_PER_MEGABYTE = 16;
/** Small enough that the interpreter finds endless recursion before a worker's own stack runs out. */
const STACK_BYTES = 96 * 1024;
/** The interpreter polls every 10,000 jumps and calls. Declaring an algorithm takes no poll at all. */
const MOST_POLLS_TO_LOAD = 500;

/** A fault of the user's code. */
export class CodeError extends InputError {
  constructor(
    text: Localized,
    readonly line?: number,
  ) {
    super(text);
  }
}

export interface Host {
  ask(question: string): string;
  draws(isNext: boolean): ArrayBuffer;
  /** Called many times a second while the code works. */
  whileBusy?(): void;
}

export function lineIn(stack: string): number | undefined {
  return Number(stack.split(`${FILE}:`)[1]?.match(/^\d+/)?.[0]) || undefined;
}

function wordingOf(name: string, message: string): Localized {
  if (message === "interrupted")
    return {
      en: "the code does not finish loading. Is there an endless loop?",
      pt: "o código não termina de carregar. Há um laço infinito?",
    };
  if (message === "out of memory")
    return {
      en: `the code needs more than ${MEMORY_MEGABYTES} MB of memory.`,
      pt: `o código precisa de mais de ${MEMORY_MEGABYTES} MB de memória.`,
    };
  const text = (name ? `${name}: ${message}` : message).slice(0, 500);
  return { en: text, pt: text };
}

export class Interpreter {
  private guest!: QuickJSHandle;
  private receive!: QuickJSHandle;
  private pollsLeft = MOST_POLLS_TO_LOAD;
  /** Ours, amid a question. The code must not catch it. */
  private failure: { error: unknown } | undefined;

  private constructor(
    private readonly vm: QuickJSContext,
    private readonly source: string,
    private readonly host: Host,
  ) {}

  /** Runs the module's top level. */
  static async load(source: string, host: Host): Promise<Interpreter> {
    const { newQuickJSWASMModuleFromVariant, newVariant } = await import("quickjs-emscripten-core");
    const wasmMemory = new WebAssembly.Memory({
      initial: 16 * PAGES_PER_MEGABYTE,
      maximum: MEMORY_MEGABYTES * PAGES_PER_MEGABYTE,
    });
    const engine = await newQuickJSWASMModuleFromVariant(newVariant(variant, { wasmMemory }));
    const runtime = engine.newRuntime();
    runtime.setMaxStackSize(STACK_BYTES);
    runtime.setModuleLoader((name) => ({
      error: new Error(`could not import '${name}': only "${LIBRARY}" is here`),
    }));
    const interpreter = new Interpreter(runtime.newContext(), source, host);
    interpreter.start();
    return interpreter;
  }

  /** From now on only the user ends the code. */
  release(): void {
    this.pollsLeft = Infinity;
  }

  send(text: string, bytes: ArrayBuffer): string {
    const { vm } = this;
    const given = [vm.newString(text), vm.newArrayBuffer(bytes)];
    const answer = this.unwrap(() => vm.callFunction(this.receive, vm.undefined, given));
    for (const handle of given) handle.dispose();
    return answer.consume((handle) => (vm.typeof(handle) === "string" ? vm.getString(handle) : ""));
  }

  private start(): void {
    const { vm, host } = this;
    vm.runtime.setInterruptHandler(() => {
      this.guarded(() => host.whileBusy?.());
      return this.failure !== undefined || --this.pollsLeft < 0;
    });
    this.guest = this.evaluate(guestSource, LIBRARY);
    this.receive = vm.getProp(this.guest, "receive");
    this.callGuest(
      "connect",
      vm.newFunction("ask", (text) => this.guarded(() => vm.newString(host.ask(vm.getString(text))))),
      vm.newFunction("draws", (isNext) => vm.newArrayBuffer(host.draws(vm.getNumber(isNext) === 1))),
    );
    this.callGuest("adopt", vm.getProp(this.evaluate(this.source, FILE), "default"));
  }

  private callGuest(name: string, ...given: QuickJSHandle[]): void {
    const { vm } = this;
    this.unwrap(() => vm.callFunction(vm.getProp(this.guest, name), vm.undefined, given));
  }

  /** The module's exports. */
  private evaluate(source: string, file: string): QuickJSHandle {
    const { vm } = this;
    const evaluation = this.unwrap(() => vm.evalCode(source, file, { type: "module" }));
    vm.runtime.executePendingJobs();
    const state = vm.getPromiseState(evaluation);
    if (state.type === "pending") throw new CodeError(wordingOf("", "interrupted"));
    return this.unwrap(() => state);
  }

  private guarded<Result>(work: () => Result): Result | undefined {
    try {
      return work();
    } catch (error) {
      this.failure ??= { error };
      return undefined;
    }
  }

  private unwrap(enter: () => VmCallResult<QuickJSHandle>): QuickJSHandle {
    let result: VmCallResult<QuickJSHandle>;
    try {
      result = enter();
    } catch (error) {
      if (error instanceof RangeError) throw new CodeError(wordingOf("InternalError", "stack overflow"));
      throw error;
    }
    if (this.failure) throw this.failure.error;
    if (result.error) throw this.errorOf(result.error);
    return result.value;
  }

  private errorOf(handle: QuickJSHandle): CodeError {
    // Reading it may run more of the code.
    this.pollsLeft = MOST_POLLS_TO_LOAD;
    const thrown = this.vm.dump(handle);
    // With no memory left for an error, QuickJS throws null.
    const { name = "", message = thrown ?? "out of memory", stack = "" } = Object(thrown);
    const text = typeof message === "string" ? message : JSON.stringify(message);
    // The stack of an interruption may point before the loop.
    const line = text === "interrupted" ? undefined : (lineIn(String(stack)) ?? this.importLine(text));
    return new CodeError(wordingOf(String(name), text), line);
  }

  /** An import that fails has no stack, but its message quotes what was asked for. */
  private importLine(message: string): number | undefined {
    const quoted = /^could not (?:import|find export) '([^']+)'/i.exec(message)?.[1];
    if (!quoted) return undefined;
    const lines = this.source.split("\n");
    return (
      lines.findIndex((line) => line.includes(quoted) && !/^\s*(\/\/|\/?\*)/.test(line)) + 1 || undefined
    );
  }
}
