import type { NetworkModel } from "../case/model";
import { AcSubproblem } from "./ac/subproblem";
import { DcSubproblem } from "./dc-subproblem";
import type { OperationSubproblem, SubproblemSetup } from "./subproblem";
import { TransportSubproblem } from "./transport/transport-subproblem";

/** Each network model's operation subproblem. */
const SUBPROBLEMS: Record<NetworkModel, new (setup: SubproblemSetup) => OperationSubproblem> = {
  transport: TransportSubproblem,
  dc: DcSubproblem,
  ac: AcSubproblem,
};

export function createSubproblem(setup: SubproblemSetup): OperationSubproblem {
  return new SUBPROBLEMS[setup.model.network](setup);
}
