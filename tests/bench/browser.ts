import { browserPlatform } from "../../src/workers/browser";
import { measure } from "./suite";

const memory = () => Promise.reject(new Error("Memory is measured in Node."));
globalThis.measure = (section: string) => measure({ platform: browserPlatform, memory }, section);
