import { browserPlatform } from "../../src/sandbox/platform";
import { measure } from "./suite";

const memory = () => globalThis.rendererMemory();
globalThis.measure = (section: string) => measure({ platform: browserPlatform, memory }, section);
