import loadHighs, { type Highs, type InitOptions } from "highs";
import { solverLoadError } from "./errors";

type Receiver = (instance: WebAssembly.Instance, module: WebAssembly.Module) => void;

/** An instance of a module that was compiled once for all workers. */
export function instantiateSolver(module: WebAssembly.Module): Promise<Highs> {
  return new Promise<Highs>((resolve, reject) => {
    // The loader declares a `wasmModule` option but ignores it, so this goes through Emscripten's own hook.
    const instantiateWasm = (imports: WebAssembly.Imports, receive: Receiver): void => {
      WebAssembly.instantiate(module, imports)
        .then((instance) => receive(instance, module))
        .catch(reject);
    };
    loadHighs({ instantiateWasm } as InitOptions).then(resolve, reject);
  }).catch((error: unknown) => {
    throw solverLoadError(error);
  });
}
