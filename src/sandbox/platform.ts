import { browserPlatformOf } from "../workers/browser";
import EngineWorker from "./browser-worker?worker";

export const browserPlatform = browserPlatformOf(EngineWorker);
