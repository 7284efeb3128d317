/** The page's worker: the engine, with the sandbox. */
import { EngineApi } from "../workers/engine-api";
import { serveEngine } from "../workers/serve";
import { SANDBOX } from "./algorithm";

serveEngine(new EngineApi(SANDBOX));
