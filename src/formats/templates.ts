import type { Language } from "../case/localized";
import type { Case } from "../case/model";

/** A small case to write over, with an example of every field of version 1. Exported, it is the template of a format. */
export function templateCase(language: Language): Case {
  const say = (en: string, pt: string): string => ({ en, pt })[language];
  return {
    format: "aga-pet-case",
    version: 1,
    name: say("Template", "Modelo"),
    description: say(
      "Replace the rows with your own. Impedances, capacities and costs are per circuit.",
      "Troque as linhas pelas suas. Impedâncias, capacidades e custos são por circuito.",
    ),
    baseMVA: 100,
    costUnit: "M$",
    swingBus: 1,
    buses: [
      { id: 1, load: 0, name: say("Dam", "Usina"), position: [0, 0] },
      { id: 2, load: 150, name: say("City", "Cidade"), position: [220, 0] },
      { id: 3, load: 80, name: say("Port", "Porto"), position: [220, 180] },
      { id: 4, load: 0, name: say("Wind farm", "Eólica"), position: [0, 180] },
    ],
    generators: [
      { bus: 1, pmax: 200, pmin: 0, cost: 20 },
      { bus: 4, pmax: 120, pmin: 0, cost: 5 },
    ],
    corridors: [
      {
        from: 1,
        to: 2,
        resistance: 0.01,
        reactance: 0.1,
        capacity: 100,
        existing: 1,
        maxNew: 3,
        cost: 12,
        emergencyCapacity: 120,
        contingency: true,
        length: 60,
      },
      { from: 2, to: 3, resistance: 0.02, reactance: 0.2, capacity: 80, existing: 1, maxNew: 3, cost: 18 },
      {
        from: 1,
        to: 4,
        resistance: 0.015,
        reactance: 0.15,
        capacity: 100,
        existing: 0,
        maxNew: 3,
        cost: 14.5,
      },
      { from: 3, to: 4, resistance: 0.025, reactance: 0.25, capacity: 100, existing: 0, maxNew: 3, cost: 22 },
    ],
  };
}
