import { defineMessages } from "../../i18n";

export const shareMessages = defineMessages({
  en: {
    title: "Share a link",
    about: "The link holds the whole experiment. Nothing is sent to a server.",
    what: "What to share",
    subjects: { setup: "Case and settings", run: "Run", race: "Race", plan: "Plan", study: "Study" },
    effects: {
      setup: "Whoever opens the link and starts the run gets the same plans as you.",
      run: "The run that Optimise shows, with the case and settings that it had then.",
      race: "The link sets this race up. Starting it gives the same race as yours.",
      plan: "The link opens this plan in the inspector.",
      study: "The link sets this study up. Starting it gives the same runs as yours.",
    },
    fromPlan: "It began from a plan: the link opens that plan, and Run from this plan repeats the run.",
    facts: { case: "Case", seed: "Seed", plan: "Plan", runs: "Runs" },
    nothingBuilt: "nothing new",
    link: "Link",
    copy: "Copy link",
    long: (length: string) =>
      `This link has ${length} characters, and some mail and chat programs cut such links. A file is safer.`,
    local:
      "This link starts with an address on your own computer. For others, share from a hosted copy of AGA-PET, or send the file.",
    tooBig: "Too much for a link",
    useFile: "Send the file instead: it opens the same experiment, through Import project in My work.",
    invalid: "This cannot be shared yet",
    download: "Download as a file",
    opened: (name: string) => `Opened “${name}” from a link.`,
    kept: "What you had open is in My work.",
    goBack: "Go back to it",
    failed: "This link cannot be opened",
    advice:
      "Your own work is untouched. Ask the sender for the link again, or for the file from Share › Download as a file, and import it here.",
    carryOn: "Go to my work",
  },
  pt: {
    title: "Compartilhar um link",
    about: "O link contém o experimento inteiro. Nada é enviado a um servidor.",
    what: "O que compartilhar",
    subjects: { setup: "Caso e ajustes", run: "Execução", race: "Corrida", plan: "Plano", study: "Estudo" },
    effects: {
      setup: "Quem abrir o link e iniciar a execução obtém os mesmos planos que você.",
      run: "A execução exibida em Otimizar, com o caso e os ajustes que ela tinha.",
      race: "O link prepara esta corrida. Iniciá-la dá a mesma corrida que a sua.",
      plan: "O link abre este plano no inspetor.",
      study: "O link prepara este estudo. Iniciá-lo dá as mesmas execuções que as suas.",
    },
    fromPlan: "Ela partiu de um plano: o link abre esse plano, e executar a partir dele repete a execução.",
    facts: { case: "Caso", seed: "Semente", plan: "Plano", runs: "Execuções" },
    nothingBuilt: "nada novo",
    link: "Link",
    copy: "Copiar link",
    long: (length) =>
      `Este link tem ${length} caracteres, e alguns programas de e-mail e de mensagens cortam links assim. Um arquivo é mais seguro.`,
    local:
      "Este link começa com um endereço do seu próprio computador. Para outras pessoas, compartilhe de uma cópia hospedada do AGA-PET, ou envie o arquivo.",
    tooBig: "Grande demais para um link",
    useFile: "Envie o arquivo: ele abre o mesmo experimento, por Importar projeto em Meu trabalho.",
    invalid: "Ainda não é possível compartilhar",
    download: "Baixar como arquivo",
    opened: (name) => `“${name}” foi aberto de um link.`,
    kept: "O que estava aberto está em Meu trabalho.",
    goBack: "Voltar a ele",
    failed: "Não é possível abrir este link",
    advice:
      "Seu trabalho está intacto. Peça o link de novo a quem o enviou, ou o arquivo de Compartilhar › Baixar como arquivo, e importe-o aqui.",
    carryOn: "Ir para o meu trabalho",
  },
});
