import { BUILT_IN_CASES } from "../case/built-ins";
import { refuse } from "../formats/report";
import { browserPlatformOf } from "../workers/browser";
import EngineWorker from "../workers/browser-worker?worker";
import type * as node from "./host";

export const platform = browserPlatformOf(EngineWorker);

export const readPath: typeof node.readPath = async (path) => {
  const names = BUILT_IN_CASES.map((builtIn) => builtIn.id).join(", ");
  return refuse(
    path,
    `no such built-in case, and a browser cannot read a path: pass a File. The built-in cases are ${names}.`,
    `não há caso embutido com esse nome, e um navegador não lê caminhos: passe um File. Os casos embutidos são ${names}.`,
  );
};
