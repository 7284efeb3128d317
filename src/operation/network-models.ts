import type { NetworkModel } from "../case/model";
import { AcSubproblem } from "./ac/subproblem";
import { DcSubproblem } from "./dc-subproblem";
import type { OperationSubproblem, SubproblemSetup } from "./subproblem";
import { TransportSubproblem } from "./transport/transport-subproblem";

/** Each network model's operation subproblem. */
const SUBPROBLEMS: Partial<Record<NetworkModel, new (setup: SubproblemSetup) => OperationSubproblem>> = {
  transport: TransportSubproblem,
  dc: DcSubproblem,
  ac: AcSubproblem,
};

export function createSubproblem(setup: SubproblemSetup): OperationSubproblem {
  const Subproblem = SUBPROBLEMS[setup.model.network];
  if (!Subproblem) throw new Error(`The network model ${setup.model.network} has no subproblem.`);
  return new Subproblem(setup);
}
