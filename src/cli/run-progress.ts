/** What `run` says on standard error while it works. */
import { costUnitOf, listedCost } from "../case/objective";
import type { Problem } from "../case/problem";
import { defaultSearchUnder, type SearchSettings } from "../search/parameters";
import { type Forecast, forecastOf } from "../workers/forecast";
import type { Progress } from "../workers/progress";
import { amount, ProgressLine, printNotice, roughly } from "./terminal";

function timeLeft({ least, most }: Forecast): string {
  return roughly(least) === roughly(most)
    ? `about ${roughly(most)}`
    : `${roughly(least)} to ${roughly(most)}`;
}

export function describeProgress(
  { network, model }: Problem,
  progress: Progress,
  forecast: Forecast | null,
): string {
  const { phase, history, best, evaluations } = progress;
  const stage = phase === "evolving" ? `generation ${Math.max(0, history.length - 1)}` : phase;
  const first = forecast?.firstPopulation;
  const count = first ? `${first.evaluated} of ${first.size}` : evaluations;
  const found = best?.feasible
    ? `best ${amount(listedCost(best))} ${costUnitOf(network, model)}`
    : "no feasible plan yet";
  return `${stage}: ${count} plans evaluated, ${found}${forecast ? `, ${timeLeft(forecast)} left` : ""}`;
}

export function describeLongRun(forecast: Forecast, { algorithm }: SearchSettings): string {
  const { offersPlus, smallerPopulation } = forecast;
  const plus = algorithm === "aga-pet-plus" ? "Leave out --no-regions" : "Try --algorithm aga-pet-plus";
  return [
    `At this pace the run takes ${timeLeft(forecast)} more. Ctrl-C stops it and prints the best so far.`,
    ...(offersPlus ? [`${plus}, which finds a feasible plan far sooner on a network this large.`] : []),
    ...(smallerPopulation
      ? [`--population ${smallerPopulation} would shorten it, at some risk of a dearer plan.`]
      : []),
  ].join(" ");
}

/** The progress line, and one note above it if the run turns out long. */
export class RunProgressLine extends ProgressLine {
  private hasNoted = false;

  report(problem: Problem, typed: Partial<SearchSettings>, progress: Progress): void {
    this.show(() => {
      const search = { ...defaultSearchUnder(problem.model), ...typed };
      const forecast = forecastOf({ ...problem, search }, progress);
      if (forecast && !this.hasNoted) {
        this.hasNoted = true;
        this.clear();
        printNotice("Note", describeLongRun(forecast, search));
      }
      return describeProgress(problem, progress, forecast);
    });
  }
}
