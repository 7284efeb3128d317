import { type MessagePort, parentPort } from "node:worker_threads";
import { expose } from "comlink";
import nodeEndpoint from "comlink/dist/esm/node-adapter.mjs";
import { EngineApi } from "./engine-api";
import { carryUserErrors } from "./errors";

carryUserErrors();
expose(new EngineApi(), nodeEndpoint(parentPort as MessagePort));
