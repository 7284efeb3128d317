import { defineMessages } from "../../i18n";

export const planSourceMessages = defineMessages({
  en: {
    run: "the best of the run",
    inspector: "from Inspect",
    "other-problem": "from Inspect, found for another case or model",
  },
  pt: {
    run: "o melhor da execução",
    inspector: "de Inspecionar",
    "other-problem": "de Inspecionar, achado para outro caso ou modelo",
  },
});

export const problemMessages = defineMessages({
  en: {
    outOfDate: "Out of date",
    subjects: {
      run: "this run",
      race: "this race",
      sweep: "this sweep",
      study: "this study",
      comparison: "this comparison",
    },
    network: (subject: string, title: string) =>
      `The case has changed since ${subject}, which is of “${title}”.`,
    model: (subject: string) =>
      `The model has changed since ${subject}: its plans may no longer be feasible or the cheapest.`,
    search: (subject: string) => `The search settings have changed since ${subject}.`,
    restore: (subject: string) => `Go back to ${subject}'s case and settings`,
    switched: (title: string) => `Switched to that plan's case and model: “${title}”.`,
    switchBack: "Switch back",
  },
  pt: {
    outOfDate: "Desatualizado",
    subjects: {
      run: "esta execução",
      race: "esta corrida",
      sweep: "esta varredura",
      study: "este estudo",
      comparison: "esta comparação",
    },
    network: (subject, title) => `O caso mudou desde ${subject}, que é de “${title}”.`,
    model: (subject) =>
      `O modelo mudou desde ${subject}: seus planos podem não ser mais viáveis nem os mais baratos.`,
    search: (subject) => `Os ajustes da busca mudaram desde ${subject}.`,
    restore: (subject) => `Voltar ao caso e aos ajustes d${subject}`,
    switched: (title) => `Agora estão abertos o caso e o modelo desse plano: “${title}”.`,
    switchBack: "Voltar",
  },
});

export const jobMessages = defineMessages({
  en: {
    finished: "The run has finished.",
    show: "Show",
    failed: {
      run: "The run failed",
      race: "The race failed",
      sweep: "The sweep failed",
      comparison: "The comparison failed",
    },
    retry: "Try again",
    interrupted: { run: "The run was interrupted", race: "The race was not kept" },
    seed: (seed: number) => `seed ${seed}`,
    why: (what: string, title: string) =>
      `The page was reloaded. The same seed gives the same result again: ${what}, ${title}.`,
    again: { run: "Run it again", race: "Race again" },
    dismiss: "Dismiss",
  },
  pt: {
    finished: "A execução terminou.",
    show: "Mostrar",
    failed: {
      run: "A execução falhou",
      race: "A corrida falhou",
      sweep: "A varredura falhou",
      comparison: "A comparação falhou",
    },
    retry: "Tentar de novo",
    interrupted: { run: "A execução foi interrompida", race: "A corrida não foi guardada" },
    seed: (seed) => `semente ${seed}`,
    why: (what, title) =>
      `A página foi recarregada. A mesma semente dá de novo o mesmo resultado: ${what}, ${title}.`,
    again: { run: "Executar de novo", race: "Correr de novo" },
    dismiss: "Dispensar",
  },
});
