import type { Highs } from "highs";
import type { Case } from "../case/model";
import type { Plan } from "../case/plan";
import type { Archive } from "./archive";
import type { Chronicle } from "./chronicle";
import type { Genome } from "./genome";
import type { Judge } from "./judge";
import type { SearchSettings } from "./parameters";
import type { Random } from "./random";

/** What an algorithm works with. */
export interface SearchContext {
  highs: Highs;
  network: Case;
  genome: Genome;
  settings: SearchSettings;
  /** The user's own plans. */
  startPlans: Plan[];
  random: Random;
  archive: Archive;
  judge: Judge;
  chronicle: Chronicle;
}
