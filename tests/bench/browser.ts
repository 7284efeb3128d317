import { browserPlatform } from "../../src/workers/browser";
import { measure } from "./suite";

const memory = async () => (await performance.measureUserAgentSpecificMemory()).bytes / 1e6;
globalThis.measure = (section: string) => measure({ platform: browserPlatform, memory }, section);
