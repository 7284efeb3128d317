import { defineMessages } from "../../i18n";

const count = (amount: number, one: string, many: string): string => `${amount} ${amount === 1 ? one : many}`;

export const storageMessages = defineMessages({
  en: {
    myWork: "My work",
    about: (keeping: string) =>
      `Saved in this browser as you work. ${keeping} Export a project file to keep a copy or to move it elsewhere.`,
    keeping: {
      promised: "The browser has agreed to keep it until you clear this site's data.",
      notPromised: "The browser may clear it by itself, as Safari can after seven days without a visit.",
    },
    lists: {
      cases: "Cases",
      runs: "Runs",
      studies: "Studies",
      sweeps: "Sweeps",
      proofs: "Proofs",
      assignments: "Assignments",
    },
    empty: {
      cases: "A case appears here as soon as you edit, draw or import one.",
      runs: "Each run appears here when it ends.",
      studies: "Each study appears here when it starts.",
      sweeps: "Each sweep of the load growth, in What if, appears here when it starts.",
    },
    untitled: "Untitled",
    sweepName: (growth: string) => `Load growth up to ${growth}`,
    isOpen: "Open now",
    size: (buses: number, corridors: number) =>
      `${count(buses, "bus", "buses")}, ${count(corridors, "corridor", "corridors")}`,
    seed: (seed: number) => `seed ${seed}`,
    noPlan: "no feasible plan",
    progress: (done: number, total: number) => `${done} of ${count(total, "run", "runs")}`,
    open: (name: string) => `Open ${name}`,
    rename: (name: string) => `Rename ${name}`,
    newName: "New name",
    delete: (name: string) => `Delete ${name}`,
    deleted: (name: string) => `Deleted “${name}”.`,
    undo: "Undo",
    showMore: (left: number) => `Show more (${left})`,
    exportProject: "Export project",
    importProject: "Import project",
    importedProofs: (proofs: number) => `Added ${count(proofs, "proof", "proofs")}.`,
    imported: (cases: number, runs: number, studies: number, sweeps: number) =>
      `Added to My work: ${count(cases, "case", "cases")}, ${count(runs, "run", "runs")} and ${count(studies, "study", "studies")}${sweeps > 0 ? `, with ${count(sweeps, "sweep", "sweeps")}` : ""}.`,
    importedAssignments: (items: number) =>
      `Added to Assignments: ${count(items, "assignment", "assignments")}, with work and answers.`,
    nothingNew: "Everything in this project is already in My work.",
    skipped: (items: number) => `Left out ${count(items, "item", "items")} that could not be read:`,
    states: { saved: "All changes saved", saving: "Saving…", failed: "Not saved" },
    copyOf: (name: string, nth: number) => (nth > 1 ? `${name} (copy ${nth})` : `${name} (copy)`),
    forked: (name: string) =>
      `This case was also changed in another tab. Both versions are kept: this one is now “${name}”.`,
    faults: { full: "The browser's storage is full", blocked: "The browser does not let AGA-PET save" },
    faultAdvice: {
      full: "Everything still works, but new work will be lost when this tab closes. Download it, or delete something in My work.",
      blocked:
        "Everything still works, but your work will be lost when this tab closes. Download it to keep it.",
    },
    download: "Download my work",
    retry: "Try saving again",
    unreadable: (items: number) => `${count(items, "saved item", "saved items")} could not be opened`,
    unreadableAdvice: "The rest of your work is intact.",
    downloadUnreadable: "Download the data",
    removeUnreadable: "Remove damaged items",
    hide: "Hide",
    startOver: "Open a built-in case",
  },
  pt: {
    myWork: "Meu trabalho",
    about: (keeping) =>
      `Salvo neste navegador enquanto você trabalha. ${keeping} Exporte um arquivo de projeto para guardar uma cópia ou levá-lo a outro lugar.`,
    keeping: {
      promised: "O navegador aceitou guardá-lo até que você apague os dados deste site.",
      notPromised: "O navegador pode apagá-lo por conta própria, como o Safari após sete dias sem visita.",
    },
    lists: {
      cases: "Casos",
      runs: "Execuções",
      studies: "Estudos",
      sweeps: "Varreduras",
      proofs: "Provas",
      assignments: "Tarefas",
    },
    empty: {
      cases: "Um caso aparece aqui assim que você o edita, desenha ou importa.",
      runs: "Cada execução aparece aqui quando termina.",
      studies: "Cada estudo aparece aqui quando começa.",
      sweeps: "Cada varredura do crescimento da carga, em E se, aparece aqui quando começa.",
    },
    untitled: "Sem título",
    sweepName: (growth) => `Crescimento da carga até ${growth}`,
    isOpen: "Aberto agora",
    size: (buses, corridors) =>
      `${count(buses, "barra", "barras")}, ${count(corridors, "corredor", "corredores")}`,
    seed: (seed) => `semente ${seed}`,
    noPlan: "nenhum plano viável",
    progress: (done, total) => `${done} de ${count(total, "execução", "execuções")}`,
    open: (name) => `Abrir ${name}`,
    rename: (name) => `Renomear ${name}`,
    newName: "Novo nome",
    delete: (name) => `Excluir ${name}`,
    deleted: (name) => `“${name}” foi excluído.`,
    undo: "Desfazer",
    showMore: (left) => `Mostrar mais (${left})`,
    exportProject: "Exportar projeto",
    importProject: "Importar projeto",
    importedProofs: (proofs) => `${count(proofs, "prova acrescentada", "provas acrescentadas")}.`,
    imported: (cases, runs, studies, sweeps) =>
      `Acrescentados a Meu trabalho: ${count(cases, "caso", "casos")}, ${count(runs, "execução", "execuções")} e ${count(studies, "estudo", "estudos")}${sweeps > 0 ? `, com ${count(sweeps, "varredura", "varreduras")}` : ""}.`,
    importedAssignments: (items) =>
      `Em Tarefas: ${count(items, "tarefa acrescentada", "tarefas acrescentadas")}, com trabalho e respostas.`,
    nothingNew: "Tudo o que há neste projeto já está em Meu trabalho.",
    skipped: (items) => `${count(items, "item ilegível ficou", "itens ilegíveis ficaram")} de fora:`,
    states: { saved: "Tudo salvo", saving: "Salvando…", failed: "Não salvo" },
    copyOf: (name, nth) => (nth > 1 ? `${name} (cópia ${nth})` : `${name} (cópia)`),
    forked: (name) =>
      `Este caso também foi alterado em outra aba. As duas versões foram mantidas: esta agora é “${name}”.`,
    faults: {
      full: "O armazenamento do navegador está cheio",
      blocked: "O navegador não deixa o AGA-PET salvar",
    },
    faultAdvice: {
      full: "Tudo continua funcionando, mas o trabalho novo se perde ao fechar esta aba. Baixe-o, ou exclua algo em Meu trabalho.",
      blocked:
        "Tudo continua funcionando, mas seu trabalho se perde ao fechar esta aba. Baixe-o para guardá-lo.",
    },
    download: "Baixar meu trabalho",
    retry: "Tentar salvar de novo",
    unreadable: (items) => `Não foi possível abrir ${count(items, "item salvo", "itens salvos")}`,
    unreadableAdvice: "O resto do seu trabalho está intacto.",
    downloadUnreadable: "Baixar os dados",
    removeUnreadable: "Remover itens danificados",
    hide: "Ocultar",
    startOver: "Abrir um caso embutido",
  },
});
