/** The diagram answers the question of the open tab. */

import { type ReactNode, useMemo } from "react";
import type { Plan } from "../../../case/plan";
import type { State } from "../../../operation/evaluation";
import { isCorrective } from "../../../operation/findings";
import { useMessages } from "../../i18n";
import { useAcChoices } from "../../shared/ac/check";
import { acMessages } from "../../shared/ac/messages";
import { VoltageLegend, voltageOverlay } from "../../shared/ac/pictures";
import { LegendItem } from "../../shared/diagram";
import { indexIn, normalisedIndices } from "../../shared/plan/analysis";
import { LoadingLegend, PriceLegend } from "../../shared/plan/legends";
import {
  differenceOverlay,
  flowOverlay,
  indexColour,
  indexOverlay,
  intactFigures,
  type Overlay,
  outageOverlay,
  PLAN_COLOURS,
  priceOverlay,
  redispatchOverlay,
  violationOverlay,
  worstOverlay,
} from "../../shared/plan/overlays";
import { tableMessages } from "../../shared/plan/table-messages";
import { useWording } from "../../shared/plan/useWording";
import { useWorkspace } from "../../state/workspace";
import { type Analysis, useFocus } from "./focus";
import { inspectorMessages } from "./messages";

export interface Picture {
  title: string;
  overlay: Overlay;
  legend?: ReactNode;
  /** The name of the one scenario that it shows. */
  scenario?: string;
  /** In place of the hint. */
  caption?: string;
}

export function usePicture(analysis: Analysis | null, plan: Plan | null, otherPlan: Plan | null): Picture {
  const text = useMessages(inspectorMessages);
  const { indices } = useMessages(tableMessages);
  const wording = useWording(useWorkspace((workspace) => workspace.network));
  const { outage, index, flowUnit, redispatched } = useFocus();
  const ac = useMessages(acMessages);
  const acView = useAcChoices((choices) => choices.view);
  return useMemo((): Picture => {
    const { pictures } = text;
    if (!analysis) return { title: pictures.circuits, overlay: {} };
    const { tab, judged: year, state } = analysis;

    function intact(judged: State): Picture {
      const overlay = { ...flowOverlay(judged, wording), showCandidates: true };
      if (flowUnit === "MW") overlay.busFigures = intactFigures(judged);
      return { title: pictures.intact, overlay };
    }

    function outages(judged: State): Picture {
      const chosen = judged.outages.find(({ corridor }) => corridor === outage);
      if (!chosen) {
        return {
          title: isCorrective(judged.model) ? pictures.worstRedispatched : pictures.worst,
          overlay: worstOverlay(judged, wording),
          legend: <LoadingLegend subject={text.worstLoading} />,
        };
      }
      const name = wording.names[chosen.corridor];
      if (chosen.redispatch && (redispatched || chosen.redispatch.operation))
        return { title: pictures.after(name), overlay: redispatchOverlay(judged, chosen, wording) };
      const title = chosen.redispatch ? pictures.before(name) : pictures.outage(name);
      return { title, overlay: outageOverlay(judged, chosen) };
    }

    function prices(judged: State): Picture {
      const overlay = priceOverlay(judged, wording);
      return { title: pictures.prices, overlay, legend: <PriceLegend view={judged} overlay={overlay} /> };
    }

    function voltages(judged: State): Picture {
      const chosen =
        acView === "outages" ? judged.outages.find(({ corridor }) => corridor === outage) : undefined;
      const overlay = voltageOverlay(judged, chosen, wording, ac);
      const title = chosen ? ac.pictureAfter(wording.names[chosen.corridor]) : ac.picture;
      return { title, overlay, legend: <VoltageLegend /> };
    }

    const ofScenario = (draw: (state: State) => Picture): Picture => ({
      ...draw(state),
      scenario: state.scenario,
    });
    if (tab === "ac" && state.voltages)
      return acView === "flows" ? { ...ofScenario(intact), title: ac.flowsPicture } : ofScenario(voltages);
    if (tab === "intact" || tab === "scenarios") return ofScenario(intact);
    if (tab === "costs") return ofScenario(prices);
    if (tab === "outages" && state.outages.length > 0) return ofScenario(outages);
    if (tab === "indices") {
      const shown = indexIn(year, index);
      const values = normalisedIndices(year.network, year.indices)[shown];
      return {
        title: pictures.indices(indices[shown]),
        overlay: indexOverlay(values, indices[shown], wording),
        legend: [0, 0.5, 1].map((value) => (
          <LegendItem key={value} colour={indexColour(value)}>
            {`${value === 0 ? text.index : ""} ${wording.format.number(value)}`}
          </LegendItem>
        )),
      };
    }
    if (tab === "compare" && plan && otherPlan) {
      return {
        title: pictures.compare,
        overlay: differenceOverlay(plan, otherPlan),
        legend: (["a", "b"] as const).map((side) => (
          <LegendItem key={side} colour={PLAN_COLOURS[side]}>
            {text.onlyIn(side === "a" ? text.planA : text.planB)}
          </LegendItem>
        )),
      };
    }
    const violated = year.states.length > 1 ? pictures.violationsInAny : pictures.violations;
    return { title: year.feasible ? pictures.circuits : violated, overlay: violationOverlay(year, wording) };
  }, [analysis, plan, otherPlan, outage, index, flowUnit, redispatched, acView, ac, text, indices, wording]);
}
