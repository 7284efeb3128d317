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
    untitled: "Untitled",
    isOpen: "Open now",
    open: (name: string) => `Open ${name}`,
    rename: (name: string) => `Rename ${name}`,
    newName: "New name",
    delete: (name: string) => `Delete ${name}`,
    deleted: (name: string) => `Deleted “${name}”.`,
    undo: "Undo",
    showMore: (left: number) => `Show more (${left})`,
    exportProject: "Export project",
    importProject: "Import project",
    imported: (items: string) => `Added to your work: ${items}.`,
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
        "You can work, but your work may be lost when this tab closes or reloads. Download it to keep it.",
    },
    framed:
      "The site around this page may forbid downloads and printing. If it does, open your link from Share in a new tab.",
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
    untitled: "Sem título",
    isOpen: "Aberto agora",
    open: (name) => `Abrir ${name}`,
    rename: (name) => `Renomear ${name}`,
    newName: "Novo nome",
    delete: (name) => `Excluir ${name}`,
    deleted: (name) => `“${name}” foi excluído.`,
    undo: "Desfazer",
    showMore: (left) => `Mostrar mais (${left})`,
    exportProject: "Exportar projeto",
    importProject: "Importar projeto",
    imported: (items) => `Acrescentado ao seu trabalho: ${items}.`,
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
        "Você pode trabalhar, mas seu trabalho pode se perder ao fechar ou recarregar esta aba. Baixe-o para guardá-lo.",
    },
    framed:
      "O site em volta desta página pode proibir baixar e imprimir. Nesse caso, abra seu link de Compartilhar em outra aba.",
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
