import { type ReactElement, useState } from "react";
import { defineMessages, useMessages } from "../../../i18n";
import { Segmented } from "../../../kit";
import { INDEX_NAMES, normalisedIndices } from "../../../shared/plan/analysis";
import { indexColour, indexOverlay } from "../../../shared/plan/overlays";
import { GENES, INTACT_MODEL, NAMES, NETWORK, optimumOf, SECURE_MODEL } from "../example";
import { CorridorBars, PlanDiagram, PlanEditor, useJudged } from "../parts/plans";
import { Caption, Scene } from "../parts/Scene";
import { useReadersPlan } from "../usePlace";
import { useTourWording } from "../useTourWording";

const messages = defineMessages({
  en: {
    lead: "Judging a plan also tells where it hurts. AGA-PET keeps three indices for each corridor, each scaled so that the neediest corridor gets 1.",
    meanings: {
      loading:
        "Loading: how full a circuit here is, or would be at the present angles. It is the only index that speaks for a corridor with nothing built. A bus that is not connected yet takes an angle between those of its would-be neighbours.",
      self: "Own overload (the paper's “self”): what this corridor suffers, added up over all outages. It points at the victims.",
      others:
        "Harm to others: the overload, and the load cut off, when this corridor loses a circuit. It points at the culprits.",
      mean: "Mean: the three together. EspMut will use it as the chance of building here.",
    },
    task: "Switch between the indices. Build where they point, and watch them shift.",
    index: "Index",
    highest: "Highest",
    allZero: "This index is 0 everywhere: no outage does any harm.",
    detail: (name: string, loading: string, self: string, others: string) =>
      `${name} before scaling: loading ${loading}; suffers ${self}; causes ${others}.`,
  },
  pt: {
    lead: "Avaliar um plano também mostra onde ele sofre. O AGA-PET guarda três índices por corredor, normalizados para que o corredor mais carente valha 1.",
    meanings: {
      loading:
        "Carregamento: quão cheio está um circuito aqui, ou estaria com os ângulos atuais. É o único índice que fala por um corredor ainda vazio. Uma barra ainda desconectada assume um ângulo entre os de suas possíveis vizinhas.",
      self: "Sobrecarga própria (o “self” do artigo): a que este corredor sofre, somada em todas as contingências. Aponta as vítimas.",
      others:
        "Dano aos outros: a sobrecarga, e a carga ilhada, quando este corredor perde um circuito. Aponta os culpados.",
      mean: "Média: os três juntos. O EspMut vai usá-la como a chance de construir aqui.",
    },
    task: "Alterne entre os índices. Construa onde eles apontam, e veja-os mudar.",
    index: "Índice",
    highest: "Os maiores",
    allZero: "Este índice é 0 em toda parte: nenhuma contingência causa dano.",
    detail: (name, loading, self, others) =>
      `${name} antes de normalizar: carregamento de ${loading}; sofre ${self}; causa ${others}.`,
  },
});

const RANKED = 5;

type IndexName = (typeof INDEX_NAMES)[number];

export function IndicesStep(): ReactElement {
  const text = useMessages(messages);
  const wording = useTourWording();
  const { indexNames, format } = wording;
  const plan = useReadersPlan(optimumOf(INTACT_MODEL).plan);
  const judged = useJudged(plan, SECURE_MODEL);
  const [index, setIndex] = useState<IndexName>("loading");
  const [chosen, setChosen] = useState<number>();
  const words = { prose: [text.lead, text.meanings[index]], task: text.task };
  if (!judged) return <Scene {...words} />;

  const raw = judged.indices;
  const values = normalisedIndices(NETWORK, raw)[index];
  const ranked = GENES.toSorted((a, b) => values[b] - values[a]).slice(0, RANKED);
  const corridor = chosen ?? ranked[0];
  return (
    <Scene
      {...words}
      toolbar={
        <Segmented<IndexName>
          label={text.index}
          value={index}
          options={INDEX_NAMES.map((value) => ({ value, label: indexNames[value] }))}
          onChange={setIndex}
        />
      }
      findings={
        values[ranked[0]] === 0 ? (
          <p>{text.allZero}</p>
        ) : (
          <CorridorBars
            label={`${text.highest}: ${indexNames[index]}`}
            colour={indexColour(1)}
            bars={ranked.map((gene) => ({
              corridor: gene,
              share: values[gene],
              text: format.fixed(values[gene], 2),
            }))}
            selected={corridor}
            onSelect={setChosen}
          />
        )
      }
    >
      <PlanDiagram
        judged={judged}
        {...indexOverlay(values, indexNames[index], wording)}
        selection={{ kind: "corridor", index: corridor }}
        onCorridorClick={setChosen}
      />
      <Caption>
        {text.detail(
          NAMES[corridor],
          format.percent(raw.loading[corridor]),
          format.power(raw.self[corridor]),
          format.power(raw.others[corridor]),
        )}
      </Caption>
      <PlanEditor plan={plan} />
    </Scene>
  );
}
