import { nodePlatform } from "../../src/workers/node";
import { measure } from "./suite";

const memory = async () => process.memoryUsage.rss() / 1e6;
console.log(JSON.stringify(await measure({ platform: nodePlatform, memory }, process.argv[2])));
