/** The built-in exercises. Answers name them by id, so a released one keeps its case, model and loads for good. */
import { type BuiltInCase, findBuiltIn } from "../case/built-ins";
import { type Case, DEFAULT_MODEL } from "../case/model";
import { quote, refuse } from "../formats/report";
import { type Assignment, sameAssignment } from "./assignment";
import { FIVE_BUSES } from "./five-buses";
import { assignmentToken, readAssignmentToken } from "./links";

const networkOf = (id: string): Case => (findBuiltIn(id) as BuiltInCase).network;

export const EXERCISES: readonly Assignment[] = [
  {
    id: "first-plan",
    title: { en: "A first plan", pt: "Um primeiro plano" },
    task: {
      en: `One power plant feeds four towns, and the network cannot carry their 300 MW. Find the cheapest plan that serves all the load.

1. Begin with the obvious rule: add a circuit to a corridor that is at its limit, until no load is shed. Note the cost.
2. Now do better. Power divides among the paths by their reactances, so a new path can relieve a corridor that you never touch.
3. Add one circuit on 3-5 to your best plan, see what happens, and take it away again.

In your notes, give the cost from step 1 and explain step 3.`,
      pt: `Uma usina alimenta quatro cidades, e a rede não consegue levar seus 300 MW. Encontre o plano mais barato que atende toda a carga.

1. Comece pela regra óbvia: acrescente um circuito a um corredor que esteja no limite, até não haver corte de carga. Anote o custo.
2. Agora faça melhor. A potência se divide entre os caminhos conforme as reatâncias, e um caminho novo pode aliviar um corredor em que você não mexeu.
3. Acrescente um circuito em 3-5 ao seu melhor plano, veja o que acontece e retire-o.

Nas notas, dê o custo do passo 1 e explique o passo 3.`,
    },
    network: FIVE_BUSES,
    model: { ...DEFAULT_MODEL, losses: false, n1: false },
    allowsSearches: false,
    showsBestKnown: true,
    loadVariation: 0,
  },
  {
    id: "any-outage",
    title: { en: "Survive any outage", pt: "Resistir a qualquer contingência" },
    task: {
      en: `In Garver's system the largest plant, at bus 6, is not connected yet. Find the cheapest plan that serves your loads with any one circuit out, and with no redispatch.

1. Add up the load and the generation at buses 1 to 5. How much must come from bus 6, and how many circuits does that take if one may fail?
2. Build until no load is shed. Then mend the outages that fail, the worst first.
3. Try to remove each new circuit, or to swap it for a cheaper one. An early choice is often no longer needed.

In your notes, answer step 1, and name for each corridor of your plan an outage that needs it.`,
      pt: `No sistema de Garver, a maior usina, na barra 6, ainda não está conectada. Encontre o plano mais barato que atende as suas cargas com qualquer circuito fora, e sem redespacho.

1. Some a carga e a geração das barras 1 a 5. Quanto precisa vir da barra 6, e quantos circuitos isso exige se um deles pode falhar?
2. Construa até não haver corte de carga. Depois corrija as contingências que falham, a pior primeiro.
3. Tente retirar cada circuito novo, ou trocá-lo por um mais barato. Uma escolha do início muitas vezes deixa de ser necessária.

Nas notas, responda ao passo 1 e indique, para cada corredor do seu plano, uma contingência que precisa dele.`,
    },
    network: networkOf("garver6"),
    model: { ...DEFAULT_MODEL, losses: false },
    allowsSearches: false,
    showsBestKnown: false,
    loadVariation: 30,
  },
  {
    id: "lines-that-pay",
    title: { en: "Lines that pay for themselves", pt: "Linhas que se pagam" },
    task: {
      en: `Plan the 24-bus system for a year of three load levels. Find the plan with the least total cost a year: the annuity of its circuits, plus generation, plus any load shed.

1. Inspect the network as it stands. Where are the nodal prices highest at the peak, and which corridors are at their limits?
2. Build by hand until no load is shed, and note the total cost.
3. Run AGA-PET and AGA-PET+ with a few seeds each, and open your best plan in Inspect: the plan there is the one that you hand in.

In your notes, give the cost from step 2, and say why the best plan invests so much more. Name one circuit that serves no extra load, with what it costs and what it saves a year.`,
      pt: `Planeje o sistema de 24 barras para um ano com três patamares de carga. Encontre o plano de menor custo total por ano: a anuidade dos circuitos, mais a geração, mais o corte de carga que houver.

1. Inspecione a rede como está. Onde os preços nodais são mais altos na ponta, e quais corredores estão no limite?
2. Construa à mão até não haver corte de carga, e anote o custo total.
3. Rode o AGA-PET e o AGA-PET+ com algumas sementes cada, e abra seu melhor plano em Inspecionar: o plano que estiver lá é o que você entrega.

Nas notas, dê o custo do passo 2 e diga por que o melhor plano investe tão mais. Indique um circuito que não atende carga a mais, com o que ele custa e o que economiza por ano.`,
    },
    network: networkOf("ieee24-economic"),
    model: { ...DEFAULT_MODEL, losses: false, n1: false, objective: "total" },
    allowsSearches: true,
    showsBestKnown: true,
    loadVariation: 10,
  },
  {
    id: "when-to-build",
    title: { en: "When to build", pt: "Quando construir" },
    task: {
      en: `Your loads grow to their full size by 2040, and money is discounted at 10% a year. Find the schedule with the least present cost that serves 2030, 2035 and 2040 with any one circuit out, and with no redispatch.

1. Plan forward: choose 2030 on the timeline and build the least that it needs, then 2035, then 2040. Note the present cost.
2. Plan backward: find the cheapest network for 2040, and move each of its circuits as late as it can go. Note the present cost.
3. Try to beat both. Is it ever worth building a dearer circuit early?

In your notes, give both costs, and name one circuit that cannot wait, with the year and the outage that need it.`,
      pt: `Suas cargas crescem até o valor pleno em 2040, e o dinheiro é descontado a 10% ao ano. Encontre o cronograma de menor custo presente que atende 2030, 2035 e 2040 com qualquer circuito fora, e sem redespacho.

1. Planeje para a frente: escolha 2030 na linha do tempo e construa o mínimo necessário, depois 2035, depois 2040. Anote o custo presente.
2. Planeje para trás: encontre a rede mais barata para 2040 e adie cada circuito dela o quanto puder. Anote o custo presente.
3. Tente superar os dois. Alguma vez compensa construir cedo um circuito mais caro?

Nas notas, dê os dois custos e indique um circuito que não pode esperar, com o ano e a contingência que precisam dele.`,
    },
    network: networkOf("garver6-stages"),
    model: { ...DEFAULT_MODEL, losses: false },
    allowsSearches: false,
    showsBestKnown: false,
    loadVariation: 20,
  },
];

/** What follows `#/assignment/` in a link: an exercise's name, or a token. */
export function assignmentLink(assignment: Assignment): string {
  return (
    EXERCISES.find((exercise) => sameAssignment(exercise, assignment))?.id ?? assignmentToken(assignment)
  );
}

export function readAssignmentLink(text: string): Assignment {
  const name = /^[a-z][a-z\d-]*/.exec(text)?.[0];
  if (name === undefined) return readAssignmentToken(text);
  return (
    EXERCISES.find(({ id }) => id === name) ??
    refuse(
      quote(name),
      "this AGA-PET has no such exercise. Check the link, or update the app.",
      "este AGA-PET não tem esse exercício. Confira o link, ou atualize o aplicativo.",
    )
  );
}
