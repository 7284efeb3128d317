import type { Position } from "../../case/model";
import { withBusAt } from "../diagram";
import { editNetwork, useWorkspace } from "../state/workspace";

export function moveBus(index: number, position: Position): void {
  editNetwork(withBusAt(useWorkspace.getState().network, index, position));
}
