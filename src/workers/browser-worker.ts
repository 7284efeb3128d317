/** The library's worker. The page's is in `sandbox/`. */
import { EngineApi } from "./engine-api";
import { serveEngine } from "./serve";

serveEngine(new EngineApi());
