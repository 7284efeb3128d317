import { formatPlan, type Plan } from "../../case/plan";
import { useMessages } from "../i18n";
import { useWording, type Wording } from "../inspector/useWording";
import { NETWORK } from "./example";
import { learnMessages } from "./messages";

export interface TourWording extends Wording {
  tour: typeof learnMessages.en;
  /** To the whole unit, which is all that a penalised fitness needs. */
  roundCost(value: number): string;
  notation(plan: Plan): string;
}

export function useTourWording(): TourWording {
  const wording = useWording(NETWORK);
  const tour = useMessages(learnMessages);
  return {
    ...wording,
    tour,
    roundCost: (value) => wording.cost(Math.round(value)),
    notation: (plan) => formatPlan(NETWORK, plan) || tour.nothingBuilt,
  };
}
