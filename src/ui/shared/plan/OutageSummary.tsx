import type { ReactElement } from "react";
import type { Outage, State } from "../../../operation/evaluation";
import { breaks, findingsIn } from "../../../operation/findings";
import { useMessages } from "../../i18n";
import { movesOf } from "./analysis";
import { useWording } from "./useWording";
import { verdictMessages } from "./verdict-messages";

const MOST_MOVES_NAMED = 8;

/** In words, what follows one outage: what moves, and what fails. */
export function OutageSummary({ state, outage }: { state: State; outage: Outage }): ReactElement {
  const text = useMessages(verdictMessages).outage;
  const { names, signed, list, sentence } = useWording(state.network);
  const name = names[outage.corridor];
  const moves = [...(outage.redispatch ? movesOf(state, outage.redispatch) : []).entries()]
    .filter(([, move]) => move)
    .sort((a, b) => Math.abs(b[1]) - Math.abs(a[1]))
    .map(([bus, move]) => text.move(`${signed(move)}\u00a0MW`, state.network.buses[bus].id));
  const found = findingsIn({ ...state, scenario: undefined }, outage).filter(
    ({ violation }) => !violation || breaks(outage),
  );
  // An AC outage is solved anew, so its generators' moves say nothing.
  if (state.model.network === "ac")
    return <>{breaks(outage) ? found.map((finding) => sentence(finding)).join(" ") : text.holdsInAc(name)}</>;
  const sentences = [
    moves.length > 0
      ? text.moved(name, list(moves, MOST_MOVES_NAMED))
      : found.length === 0 && text.still(name),
    ...found.map((finding) => sentence(finding)),
    !breaks(outage) && text.holds,
  ];
  return <>{sentences.filter(Boolean).join(" ")}</>;
}
