/** What the editor starts from. Each is a whole module, which the library runs as it is. */
import type { Language, Localized } from "../case/localized";

export interface Example {
  label: Localized;
  source(language: Language): string;
}

/** The code is one, and each `${[en, pt]}` is a comment or a label in it. */
function code(parts: TemplateStringsArray, ...texts: [en: string, pt: string][]): Example["source"] {
  return (language) => String.raw(parts, ...texts.map(([en, pt]) => ({ en, pt })[language]));
}

const espmut = code`import { geneticAlgorithm } from "aga-pet";

// ${["AGA-PET with its mutation written out. Unchanged, it gives AGA-PET's own plans.", "O AGA-PET com a mutação por extenso. Sem mudanças, dá os planos do próprio AGA-PET."]}
export default geneticAlgorithm("${["My EspMut", "Meu EspMut"]}", {
  // ${["plan[gene] is the number of new circuits in a corridor.", "plan[gene] é o número de circuitos novos em um corredor."]}
  mutation(plan, parent, { genome, settings, random }) {
    const { genes, width, maxNew } = genome;
    for (const gene of genes) {
      if (random() >= settings.mutation) continue;

      // ${["The corridor's three indices, each from 0 to 1.", "Os três índices do corredor, cada um de 0 a 1."]}
      const loading = parent.indices[gene];
      const self = parent.indices[width + gene];
      const others = parent.indices[2 * width + gene];

      // ${["The chance that it gains a circuit. Try changing this line.", "A chance de ele ganhar um circuito. Experimente mudar esta linha."]}
      const chance = (loading + self + others) / 3;

      const gains = random() < (settings.espmut ? chance : 0.5);
      if (gains) plan[gene] = Math.min(maxNew[gene], plan[gene] + 1);
      else plan[gene] = Math.max(0, plan[gene] - 1);
    }
    return plan;
  },
});
`;

const tournament = code`import { geneticAlgorithm } from "aga-pet";

// ${["Each parameter becomes a field in Settings.", "Cada parâmetro vira um campo em Ajustes."]}
const parameters = {
  entrants: { kind: "integer", min: 1, max: 50, default: 2, label: "${["Tournament size", "Tamanho do torneio"]}" },
};

// ${["AGA-PET with a tournament in place of its roulette.", "O AGA-PET com um torneio no lugar da roleta."]}
const tournament = geneticAlgorithm("${["Tournament", "Torneio"]}", {
  // ${["Called once a generation. What it returns draws one parent.", "Chamada uma vez por geração. O que ela retorna sorteia um pai."]}
  selection(population, { settings, random }) {
    const draw = () => population[Math.floor(random() * population.length)];
    return () => {
      let winner = draw();
      for (let entrant = 1; entrant < settings.entrants; entrant++) {
        const rival = draw();
        // ${["The lower fitness is the better.", "A menor aptidão é a melhor."]}
        if (rival.fitness < winner.fitness) winner = rival;
      }
      return winner;
    };
  },
}, parameters);

// ${["It suits a case with stages too.", "Serve também para um caso com estágios."]}
export default { ...tournament, stages: true };
`;

const annealing = code`import { defineAlgorithm } from "aga-pet";

export default defineAlgorithm({
  name: "${["Annealing", "Recozimento"]}",
  // ${["It takes its sizes from genome, so it suits a case with stages too.", "Tira seus tamanhos de genome, então serve também para um caso com estágios."]}
  stages: true,
  // ${["Each parameter becomes a field in Settings.", "Cada parâmetro vira um campo em Ajustes."]}
  parameters: {
    levels: { kind: "integer", min: 1, max: 1000, default: 60, label: "${["Temperatures", "Temperaturas"]}" },
    moves: { kind: "integer", min: 1, max: 100000, default: 100, label: "${["Moves at each", "Movimentos em cada"]}" },
    cooling: { kind: "number", min: 0.5, max: 1, default: 0.93, label: "${["Cooling", "Resfriamento"]}" },
  },

  // ${["It yields plans, and is handed their evaluations.", "Produz planos com yield e recebe suas avaliações."]}
  *search({ genome, settings, random, record }) {
    const { width, genes, maxNew, cost } = genome;
    const anyGene = () => genes[Math.floor(random() * genes.length)];
    let [current] = yield [{ plan: new Uint8Array(width) }];
    // ${["At first the dearest circuit is accepted about one time in three.", "No início, o circuito mais caro é aceito cerca de uma vez em três."]}
    let temperature = Math.max(...cost);

    for (let level = 0; level < settings.levels; level++) {
      for (let move = 0; move < settings.moves; move++) {
        // ${["Add a circuit, remove one, or both.", "Acrescenta um circuito, retira um, ou ambos."]}
        const plan = current.plan.slice();
        const [gains, loses, draw] = [anyGene(), anyGene(), random()];
        if (draw < 2 / 3 && plan[gains] < maxNew[gains]) plan[gains]++;
        if (draw > 1 / 3 && plan[loses] > 0) plan[loses]--;

        // ${["Metropolis's rule, as a cutoff: a plan that must miss it is not evaluated.", "A regra de Metropolis, como um corte: um plano que não pode passar nem é avaliado."]}
        const cutoff = current.fitness - temperature * Math.log(1 - random());
        const [next] = yield [{ plan, cutoff, parent: current, needsIndices: false }];
        if (next.fitness <= cutoff) current = next;
      }
      // ${["One point of the convergence curve.", "Um ponto da curva de convergência."]}
      record([current]);
      temperature *= settings.cooling;
    }
  },
});
`;

export const EXAMPLES = {
  espmut: { label: { en: "EspMut", pt: "EspMut" }, source: espmut },
  tournament: { label: { en: "Tournament selection", pt: "Seleção por torneio" }, source: tournament },
  annealing: { label: { en: "Simulated annealing", pt: "Recozimento simulado" }, source: annealing },
} satisfies Record<string, Example>;
