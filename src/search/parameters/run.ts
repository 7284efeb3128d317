import type { SolverName } from "../../operation/evaluation";
import type { Parameter } from "./parameter";

export interface RunSettings {
  seed: number;
  solver: SolverName;
}

export const RUN_PARAMETERS = {
  seed: {
    kind: "integer",
    min: 0,
    max: 2 ** 32 - 1,
    default: 1,
    label: { en: "Seed", pt: "Semente" },
    help: {
      en: "The same seed gives the same run, on any number of workers.",
      pt: "A mesma semente dá a mesma execução, com qualquer número de workers.",
    },
  },
  solver: {
    kind: "choice",
    default: "highs",
    label: { en: "LP solver", pt: "Solver de PL" },
    help: {
      en: "What solves each plan's dispatch. Both give the same answers.",
      pt: "O que resolve o despacho de cada plano. Os dois dão as mesmas respostas.",
    },
    choices: [
      {
        value: "highs",
        label: { en: "HiGHS", pt: "HiGHS" },
        help: {
          en: "The general open-source solver. It solves every plan, from a start that the fast solver gives it.",
          pt: "O solver geral de código aberto. Resolve todos os planos, a partir de um ponto inicial dado pelo solver rápido.",
        },
      },
      {
        value: "fast",
        label: { en: "Fast", pt: "Rápido" },
        help: {
          en: "A small simplex made for this problem. HiGHS confirms every plan that is shown.",
          pt: "Um pequeno simplex feito para este problema. O HiGHS confirma todo plano exibido.",
        },
      },
    ],
  },
} as const satisfies Record<keyof RunSettings, Parameter>;

export const WORKERS_PARAMETER = {
  kind: "integer",
  min: 1,
  max: 64,
  default: null,
  label: { en: "Workers", pt: "Workers" },
  help: {
    en: "Threads that evaluate plans; automatic follows the number of cores. It changes the speed, never the result.",
    pt: "Threads que avaliam os planos; o automático segue o número de núcleos. Muda a velocidade, nunca o resultado.",
  },
} as const satisfies Parameter;
