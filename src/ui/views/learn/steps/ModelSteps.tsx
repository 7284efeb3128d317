/** The chapter on the three network models: each one's optimum fails the next one's test. */
import { type ReactElement, useMemo, useState } from "react";
import { type BuiltInCase, findBuiltIn } from "../../../../case/built-ins";
import type { NetworkModel } from "../../../../case/model";
import { formatPlan, investmentOf, parsePlan } from "../../../../case/plan";
import type { PlanResult } from "../../../../operation/result";
import { defineMessages, useMessages } from "../../../i18n";
import { Notice, Segmented } from "../../../kit";
import { acMessages } from "../../../shared/ac/messages";
import { VoltageLegend, voltageOverlay } from "../../../shared/ac/pictures";
import { VoltageProfile } from "../../../shared/ac/VoltageProfile";
import { TroubleLegend } from "../../../shared/plan/legends";
import { flowOverlay } from "../../../shared/plan/overlays";
import { useWording } from "../../../shared/plan/useWording";
import { MODEL_EXAMPLES, TESTS } from "../model-examples";
import { PlanDiagram, useJudged } from "../parts/plans";
import { Caption, Scene } from "../parts/Scene";
import { PlanChoice } from "../parts/worked-plan";

const messages = defineMessages({
  en: {
    transport: {
      prose: (cheap: string, dear: string) => [
        "The transport model sends power wherever a circuit has room, as if by lorry. The DC model adds the voltage law: power splits among the paths by their reactances.",
        `On the 24-bus system the cheapest plan costs ${cheap} in the transport model, and ${dear} in DC.`,
      ],
      task: "Test the transport optimum in DC.",
      caption: {
        transport: "Only the balance at each bus and the ratings count.",
        dc: "Power follows the reactances, and a circuit that is full holds back its neighbours.",
      },
    },
    ac: {
      prose: (cheap: string, dear: string) => [
        "DC takes every voltage as 1 p.u. The AC model adds voltages and reactive power, which long, loaded lines use up.",
        `On Garver's system a plan of ${cheap} passes in DC. In AC it takes ${dear}.`,
      ],
      task: "Test the DC optimum in AC. Then try the dearer plan.",
      caption: {
        dc: "In DC the plan serves all load, and no circuit is overloaded.",
        ac: "At each bus its voltage, and any reactive power that it lacks to stay within its limits.",
      },
    },
    plan: "Plan",
    test: "Test in",
    models: { transport: "Transport", dc: "DC", ac: "AC" },
    passes: "All load is served within the limits.",
  },
  pt: {
    transport: {
      prose: (cheap, dear) => [
        "O modelo de transporte manda potência por onde houver folga, como se fosse de caminhão. O modelo DC acrescenta a lei das tensões: a potência se divide entre os caminhos conforme suas reatâncias.",
        `No sistema de 24 barras, o plano mais barato custa ${cheap} no modelo de transporte, e ${dear} em DC.`,
      ],
      task: "Teste o ótimo do modelo de transporte em DC.",
      caption: {
        transport: "Só contam o balanço em cada barra e os limites dos circuitos.",
        dc: "A potência segue as reatâncias, e um circuito cheio limita seus vizinhos.",
      },
    },
    ac: {
      prose: (cheap, dear) => [
        "O modelo DC toma toda tensão como 1 p.u. O modelo AC acrescenta as tensões e a potência reativa, que linhas longas e carregadas consomem.",
        `No sistema de Garver, um plano de ${cheap} passa em DC. Em AC são precisos ${dear}.`,
      ],
      task: "Teste o ótimo DC em AC. Depois experimente o plano mais caro.",
      caption: {
        dc: "Em DC o plano atende toda a carga, e nenhum circuito fica sobrecarregado.",
        ac: "Em cada barra, sua tensão e a potência reativa que lhe falta para ficar nos limites.",
      },
    },
    plan: "Plano",
    test: "Testar em",
    models: { transport: "Transporte", dc: "DC", ac: "AC" },
    passes: "Toda a carga é atendida dentro dos limites.",
  },
});

function Picture({ judged }: { judged: PlanResult }): ReactElement {
  const text = useMessages(acMessages);
  const wording = useWording(judged.network);
  const [state] = judged.states;
  const overlay = useMemo(
    () => (state.voltages ? voltageOverlay(state, undefined, wording, text) : flowOverlay(state, wording)),
    [state, wording, text],
  );
  const legend = (
    <>
      {state.voltages && <VoltageLegend />}
      <TroubleLegend overlay={overlay} />
    </>
  );
  return <PlanDiagram judged={judged} {...overlay} showCandidates={false} legend={legend} />;
}

function ModelStep({ example }: { example: keyof typeof MODEL_EXAMPLES }): ReactElement {
  const text = useMessages(messages);
  const { id, models, plans } = MODEL_EXAMPLES[example];
  const { network } = findBuiltIn(id) as BuiltInCase;
  const { words, cost, failures, caveats } = useWording(network);
  const [tested, setTested] = useState<NetworkModel>(models[0]);
  const [plan, setPlan] = useState(() => parsePlan(network, plans[0]));
  const judged = useJudged(plan, TESTS[tested], network);
  const options = plans
    .map((each) => parsePlan(network, each))
    .map((each) => ({
      value: formatPlan(network, each),
      label: cost(investmentOf(network, each)),
    }));
  const { prose, task, caption } = text[example];
  const captions: Partial<Record<NetworkModel, string>> = caption;
  return (
    <Scene
      prose={prose(options[0].label, options[1].label)}
      task={task}
      toolbar={
        <>
          <PlanChoice label={text.plan} options={options} network={network} plan={plan} onChange={setPlan} />
          <span aria-hidden>{text.test}</span>
          <Segmented<NetworkModel>
            label={text.test}
            value={tested}
            options={models.map((value) => ({ value, label: text.models[value] }))}
            onChange={setTested}
          />
        </>
      }
      findings={
        judged && (
          <>
            <Notice
              tone={judged.feasible ? "success" : "warning"}
              title={`${judged.feasible ? words.feasible : words.infeasible} · ${text.models[judged.model.network]}`}
            >
              {judged.feasible
                ? text.passes
                : [...failures(judged.findings, 2), ...caveats(judged.findings)].join(" ")}
            </Notice>
            {judged.states[0].voltages && <VoltageProfile state={judged.states[0]} />}
          </>
        )
      }
    >
      {judged && (
        <>
          <Picture judged={judged} />
          <Caption>{captions[judged.model.network]}</Caption>
        </>
      )}
    </Scene>
  );
}

export const TransportStep = (): ReactElement => <ModelStep example="transport" />;
export const AcStep = (): ReactElement => <ModelStep example="ac" />;
