import { sum } from "d3-array";
import { type ReactElement, useState } from "react";
import { emptyPlan } from "../../../../case/plan";
import { possiblePlans } from "../../../../search/genome";
import { defineMessages, useLocalize, useMessages } from "../../../i18n";
import { Readouts, Segmented } from "../../../kit";
import type { Selection } from "../../../shared/diagram";
import { flowOverlay } from "../../../shared/plan/overlays";
import { GARVER, GENES, GENOME, INTACT_MODEL, NAMES, NETWORK } from "../example";
import { PlanDiagram, useJudged } from "../parts/plans";
import { Caption, Scene } from "../parts/Scene";
import { useTourWording } from "../useTourWording";

const messages = defineMessages({
  en: {
    prose: (corridors: number, plans: string) => [
      "Each numbered circle is a bus: a substation, where plants and consumers connect. A corridor is the route between two buses, and each line on it is a circuit.",
      "Demand has outgrown this network. There are plants enough, but the largest, at bus 6, is not connected, and the old lines are full.",
      `Transmission expansion planning asks which new circuits will serve all load for the least money. Even these ${corridors} corridors allow ${plans} plans: too many to try one by one.`,
    ],
    task: "Choose a bus or a corridor to see its data, then look at where you may build.",
    show: "Show",
    today: "The network today",
    candidates: "Where you may build",
    capacity: "Plant capacity",
    hint: "Each red tag is load that goes unserved today.",
    priceHint: (unit: string) => `Each tag is the price of one new circuit, in ${unit}.`,
    bus: (bus: number, load: string, capacity: string) =>
      `Bus ${bus} needs ${load} and can generate ${capacity}.`,
    corridor: (name: string, existing: number, most: number, cost: string, rating: string) =>
      `Corridor ${name} has ${existing} in service and room for ${most} more, at ${cost} and ${rating} per circuit.`,
    credit: (source: string) =>
      `Data: ${source} The tour ignores ohmic losses, and does not change your open case.`,
  },
  pt: {
    prose: (corridors, plans) => [
      "Cada círculo numerado é uma barra: uma subestação, onde se ligam usinas e consumidores. Um corredor é o caminho entre duas barras, e cada linha nele é um circuito.",
      "A demanda cresceu mais que esta rede. Há usinas suficientes, mas a maior, na barra 6, não está conectada, e as linhas antigas estão no limite.",
      `O planejamento da expansão da transmissão pergunta que circuitos novos atendem toda a carga pelo menor custo. Só estes ${corridors} corredores já permitem ${plans} planos: são demais para testar um a um.`,
    ],
    task: "Escolha uma barra ou um corredor para ver seus dados, e depois veja onde se pode construir.",
    show: "Mostrar",
    today: "A rede hoje",
    candidates: "Onde construir",
    capacity: "Capacidade das usinas",
    hint: "Cada etiqueta vermelha é carga que hoje não é atendida.",
    priceHint: (unit) => `Cada etiqueta é o preço de um circuito novo, em ${unit}.`,
    bus: (bus, load, capacity) => `A barra ${bus} consome ${load} e pode gerar ${capacity}.`,
    corridor: (name, existing, most, cost, rating) =>
      `O corredor ${name} tem ${existing} em serviço e espaço para mais ${most}, a ${cost} e ${rating} por circuito.`,
    credit: (source) => `Dados: ${source} O roteiro ignora as perdas ôhmicas e não altera o seu caso aberto.`,
  },
});

const NOTHING_BUILT = emptyPlan(NETWORK);

export function ProblemStep(): ReactElement {
  const text = useMessages(messages);
  const localize = useLocalize();
  const wording = useTourWording();
  const { tour, format, cost } = wording;
  const judged = useJudged(NOTHING_BUILT, INTACT_MODEL);
  const [layer, setLayer] = useState<"today" | "candidates">("today");
  const [selection, setSelection] = useState<Selection | null>(null);

  function describe({ kind, index }: Selection): string {
    if (kind === "corridor") {
      const { existing, maxNew, cost: price, capacity } = NETWORK.corridors[index];
      return text.corridor(NAMES[index], existing, maxNew, cost(price), format.power(capacity ?? Infinity));
    }
    const { id, load } = NETWORK.buses[index];
    const capacity = sum(NETWORK.generators, ({ bus, pmax }) => (bus === id ? pmax : 0));
    return text.bus(id, format.power(load), format.power(capacity));
  }

  const prices = new Map(GENES.map((gene) => [gene, { label: format.number(GENOME.cost[gene]) }]));
  const hint = layer === "today" ? text.hint : text.priceHint(NETWORK.costUnit);
  return (
    <Scene
      prose={text.prose(GENES.length, format.number(possiblePlans(GENOME)))}
      task={text.task}
      toolbar={
        <Segmented
          label={text.show}
          value={layer}
          options={(["today", "candidates"] as const).map((value) => ({ value, label: text[value] }))}
          onChange={(chosen) => {
            setLayer(chosen);
            setSelection(null);
          }}
        />
      }
      findings={
        judged && (
          <>
            <Readouts
              items={[
                { label: text.capacity, value: format.power(sum(NETWORK.generators, ({ pmax }) => pmax)) },
                { label: tour.load, value: format.power(sum(judged.states[0].demand)) },
                { label: tour.shed, value: format.power(judged.states[0].loadShed) },
              ]}
            />
            <p className="tour-small-print">{text.credit(localize(GARVER.credit))}</p>
          </>
        )
      }
    >
      {judged && (
        <>
          <PlanDiagram
            judged={judged}
            {...(layer === "today" ? flowOverlay(judged, wording) : { corridorMarks: prices })}
            selection={selection}
            onBusClick={(index) => setSelection({ kind: "bus", index })}
            onCorridorClick={(index) => setSelection({ kind: "corridor", index })}
          />
          <Caption>{selection ? describe(selection) : hint}</Caption>
        </>
      )}
    </Scene>
  );
}
