import { defineMessages } from "../../i18n";

const count = (amount: number, one: string, many: string): string => `${amount} ${amount === 1 ? one : many}`;

export const listMessages = defineMessages({
  en: {
    all: "Assignments",
    about:
      "Set a planning task as a link or a file, and mark all the answers at once. No server and no account.",
    create: "New assignment",
    openFile: "Open a file",
    yours: "In this browser",
    exercises: "Ready-made exercises",
    solve: "Solve",
    resume: "Continue",
    teach: "Hand out and mark",
    collected: (answers: number) => `${count(answers, "answer", "answers")} collected.`,
    delete: (title: string) => `Delete ${title}`,
    deleted: (title: string) => `Deleted “${title}”, with its work and answers.`,
    clear: (title: string) => `Clear the work and answers of ${title}`,
    cleared: (title: string) => `Cleared the work and answers of “${title}”.`,
    undo: "Undo",
    useFile: "Use the file instead.",
    missing: "This assignment is not in this browser",
    missingAdvice:
      "This address works only where the assignment was opened. Ask for the link from “Hand out”, or for the file.",
  },
  pt: {
    all: "Tarefas",
    about:
      "Passe uma tarefa de planejamento como link ou arquivo, e corrija todas as respostas de uma vez. Sem servidor e sem conta.",
    create: "Nova tarefa",
    openFile: "Abrir um arquivo",
    yours: "Neste navegador",
    exercises: "Exercícios prontos",
    solve: "Resolver",
    resume: "Continuar",
    teach: "Distribuir e corrigir",
    collected: (answers) => `${count(answers, "resposta recebida", "respostas recebidas")}.`,
    delete: (title) => `Excluir ${title}`,
    deleted: (title) => `“${title}” foi excluída, com o trabalho e as respostas.`,
    clear: (title) => `Apagar o trabalho e as respostas de ${title}`,
    cleared: (title) => `O trabalho e as respostas de “${title}” foram apagados.`,
    undo: "Desfazer",
    useFile: "Use o arquivo.",
    missing: "Esta tarefa não está neste navegador",
    missingAdvice:
      "Este endereço só funciona onde a tarefa foi aberta. Peça o link de “Distribuir”, ou o arquivo.",
  },
});

export const ruleMessages = defineMessages({
  en: {
    security: {
      secure: "N-1 without redispatch",
      corrective: "N-1 with redispatch",
      "least-cost": "N-1 on the cheapest dispatch",
    },
    noSecurity: "No N-1",
    investment: "Least investment",
    total: "Least total cost a year",
    present: (isTotal: boolean) => `Least present ${isTotal ? "total cost" : "cost"}`,
    stages: (amount: number) => count(amount, "stage", "stages"),
    budget: (cost: string) => `Budget: ${cost}`,
    stageBudgets: "Budgets by stage",
    scenarios: (amount: number) => count(amount, "scenario", "scenarios"),
    losses: "With losses",
    noLosses: "No losses",
    searches: "Searches allowed",
    byHand: "By hand only",
    varied: (percent: string) => `Each student's loads, ±${percent}%`,
  },
  pt: {
    security: {
      secure: "N-1 sem redespacho",
      corrective: "N-1 com redespacho",
      "least-cost": "N-1 no despacho mais barato",
    },
    noSecurity: "Sem N-1",
    investment: "Menor investimento",
    total: "Menor custo total por ano",
    present: (isTotal) => `Menor ${isTotal ? "custo total" : "custo"} presente`,
    stages: (amount) => count(amount, "estágio", "estágios"),
    budget: (cost) => `Orçamento: ${cost}`,
    stageBudgets: "Orçamentos por estágio",
    scenarios: (amount) => count(amount, "cenário", "cenários"),
    losses: "Com perdas",
    noLosses: "Sem perdas",
    searches: "Buscas permitidas",
    byHand: "Só à mão",
    varied: (percent) => `Cargas por estudante, ±${percent}%`,
  },
});

export const formMessages = defineMessages({
  en: {
    create: "New assignment",
    change: "Change the assignment",
    isNew:
      "That made a new assignment, with its own answers. Hand out its link: the earlier one opens the earlier assignment.",
    problemHint:
      "The open case and model, which students cannot change. To edit the case first, go to Network: this form will wait.",
    changeHint:
      "The case and model stay. Changing anything but the task's text makes a new assignment, with its own answers and loads. So does any change to a ready-made exercise.",
    title: "Title",
    task: "Task",
    taskExample: "Find the cheapest feasible plan. In your notes, say why each new circuit is needed.",
    allowed: "What is allowed",
    byHand: "By hand only",
    searches: "Searches too",
    showsBest: "Show the best known cost",
    notEnforced:
      "A page cannot enforce its limits: a student can leave the assignment and run a search, or give another's number. What the marking does guarantee is that every plan is evaluated again, on your case and model.",
    varies: "Each student's number varies the loads",
    upTo: "by up to",
    variation: "Load variation",
    variesHint:
      "Load moves between buses, and the total stays the same. A number always gives the same loads.",
    submit: "Create the assignment",
    save: "Save",
  },
  pt: {
    create: "Nova tarefa",
    change: "Alterar a tarefa",
    isNew:
      "Isso criou outra tarefa, com suas próprias respostas. Distribua o link dela: o anterior abre a tarefa anterior.",
    problemHint:
      "O caso e o modelo abertos, que os estudantes não podem alterar. Para editar o caso antes, vá a Rede: este formulário espera.",
    changeHint:
      "O caso e o modelo ficam. Alterar qualquer coisa além do enunciado cria uma nova tarefa, com respostas e cargas próprias. O mesmo vale para qualquer alteração em um exercício pronto.",
    title: "Título",
    task: "Enunciado",
    taskExample:
      "Encontre o plano viável mais barato. Nas notas, diga por que cada circuito novo é necessário.",
    allowed: "O que é permitido",
    byHand: "Só à mão",
    searches: "Buscas também",
    showsBest: "Mostrar o melhor custo conhecido",
    notEnforced:
      "Uma página não consegue impor seus limites: o estudante pode sair da tarefa e rodar uma busca, ou dar a matrícula de outro. O que a correção garante é que todo plano é avaliado de novo, no seu caso e no seu modelo.",
    varies: "A matrícula de cada estudante varia as cargas",
    upTo: "em até",
    variation: "Variação das cargas",
    variesHint:
      "A carga se desloca entre as barras, e o total não muda. Uma matrícula dá sempre as mesmas cargas.",
    submit: "Criar a tarefa",
    save: "Salvar",
  },
});

export const taskMessages = defineMessages({
  en: {
    task: "Task",
    yourWork: "Your work",
    name: "Name",
    number: "Student number",
    optionalNumber: "Student number (optional)",
    needsNumber: "Type your student number first: your loads depend on it.",
    ownLoads: "The diagram has the loads for this number. Check it before you start.",
    start: "Start planning",
    resume: "Change the plan",
    handIn: "Hand in",
    notes: "Notes for the instructor",
    nothingBuilt: "Your plan has no new circuit yet. It is saved in this browser as you build it.",
    needsName: "Type your name above to get the file and the link.",
    handInHint:
      "Nothing is sent from here. Give your instructor the file or the link, and a new one after any change.",
    download: "Download the answer",
  },
  pt: {
    task: "Enunciado",
    yourWork: "Seu trabalho",
    name: "Nome",
    number: "Matrícula",
    optionalNumber: "Matrícula (opcional)",
    needsNumber: "Digite primeiro a sua matrícula: suas cargas dependem dela.",
    ownLoads: "O diagrama tem as cargas desta matrícula. Confira-a antes de começar.",
    start: "Começar a planejar",
    resume: "Alterar o plano",
    handIn: "Entregar",
    notes: "Notas para quem corrige",
    nothingBuilt:
      "Seu plano ainda não tem circuitos novos. Ele é salvo neste navegador enquanto você o monta.",
    needsName: "Digite seu nome acima para obter o arquivo e o link.",
    handInHint: "Nada é enviado daqui. Entregue o arquivo ou o link, e um novo depois de qualquer alteração.",
    download: "Baixar a resposta",
  },
});

export const markMessages = defineMessages({
  en: {
    asStudent: "See it as a student",
    change: "Change",
    handOut: "Hand out",
    revised: (when: string) =>
      `Changed on ${when}. A link or file from before then still has the old text, so hand this one out again. Answers to either count.`,
    download: "Download as a file",
    solved: (cost: string, varies: boolean) =>
      `Best known cost${varies ? ", before the loads vary" : ""}: ${cost}.`,
    unsolved:
      "A short search found no feasible plan for this case and model. Make sure that there is one before you hand it out.",
    collect: "Collect",
    drop: "Drop all the answers at once",
    dropHint: "Files, folders, or the zip from your learning platform.",
    reading: "Reading…",
    chooseFiles: "Choose files",
    chooseFolder: "Choose a folder",
    paste: "Paste links",
    links: "Answer links",
    pasteHint: "As many as you like. Names and other words between them do no harm.",
    pasted: "pasted",
    addPasted: "Mark them",
    nothingNew: "There was nothing new in that.",
    marks: "Marks",
    tally: (marked: number, feasible: number, others: number) =>
      `${count(marked, "answer", "answers")} marked, ${feasible} feasible${others > 0 ? `; ${others} not marked, listed below` : ""}`,
    evaluated: "Every plan was evaluated again here. Choose a row to open it in Inspect.",
    gap: (varies: boolean, search: boolean) =>
      `Gap = (cost − best) / best. The best is the cheapest plan that is feasible${varies ? " on that student's own loads" : ""}, among all the plans handed in${search ? ", any built-in reference plan and the result of a short search" : " and any built-in reference plan"}. It may not be the optimum.`,
    seeking: "Finding the best plans",
    skipSearch: "Skip the search",
    search: "Search too",
    number: "Number",
    noName: "(no name)",
    csv: "Download CSV",
    notMarked: "Not marked",
    why: "Why",
    remove: (source: string) => `Remove ${source}`,
    removed: (source: string) => `Removed ${source}.`,
    removeAll: "Remove all",
    removedAll: "Removed all the answers.",
    retry: "Try again",
  },
  pt: {
    asStudent: "Ver como estudante",
    change: "Alterar",
    handOut: "Distribuir",
    revised: (when) =>
      `Alterada em ${when}. Um link ou arquivo anterior ainda traz o enunciado antigo, então distribua este de novo. Valem as respostas aos dois.`,
    download: "Baixar como arquivo",
    solved: (cost, varies) =>
      `Melhor custo conhecido${varies ? ", antes de variar as cargas" : ""}: ${cost}.`,
    unsolved:
      "Uma busca curta não achou plano viável para este caso e modelo. Confirme que existe um antes de distribuir.",
    collect: "Recolher",
    drop: "Solte todas as respostas de uma vez",
    dropHint: "Arquivos, pastas ou o zip da sua plataforma de ensino.",
    reading: "Lendo…",
    chooseFiles: "Escolher arquivos",
    chooseFolder: "Escolher pasta",
    paste: "Colar links",
    links: "Links de resposta",
    pasteHint: "Quantos quiser. Nomes e outras palavras entre eles não atrapalham.",
    pasted: "colado",
    addPasted: "Corrigir",
    nothingNew: "Não havia nada de novo.",
    marks: "Correção",
    tally: (marked, feasible, others) =>
      `${count(marked, "resposta corrigida", "respostas corrigidas")}, ${count(feasible, "viável", "viáveis")}${others > 0 ? `; ${others} sem correção, na lista abaixo` : ""}`,
    evaluated: "Todo plano foi avaliado de novo aqui. Escolha uma linha para abri-la em Inspecionar.",
    gap: (varies, search) =>
      `Diferença = (custo − melhor) / melhor. O melhor é o plano mais barato que é viável${varies ? " com as cargas daquele estudante" : ""}, entre todos os planos entregues${search ? ", o plano de referência, se houver, e o resultado de uma busca curta" : " e o plano de referência, se houver"}. Pode não ser o ótimo.`,
    seeking: "Procurando os melhores planos",
    skipSearch: "Pular a busca",
    search: "Buscar também",
    number: "Matrícula",
    noName: "(sem nome)",
    csv: "Baixar CSV",
    notMarked: "Sem correção",
    why: "Motivo",
    remove: (source) => `Remover ${source}`,
    removed: (source) => `${source} foi removido.`,
    removeAll: "Remover tudo",
    removedAll: "Todas as respostas foram removidas.",
    retry: "Tentar de novo",
  },
});

export const linkMessages = defineMessages({
  en: {
    failed: "This link cannot be opened",
    advice:
      "Your own work is untouched. Ask the sender for the link again, or for the file, and drop that here.",
    answerTo: (title: string) => `An answer to “${title}”`,
    plan: "Plan",
    unknown:
      "Its assignment is not in this browser. Open the assignment's link or file, and then this answer again.",
    mark: "Add it to the marks",
    resume: "It is mine: go on working",
    replaced: "This answer took the place of the work that was saved here.",
    source: (name: string) => `opened by itself (${name})`,
  },
  pt: {
    failed: "Não é possível abrir este link",
    advice: "Seu trabalho está intacto. Peça o link de novo a quem o enviou, ou o arquivo, e solte-o aqui.",
    answerTo: (title) => `Uma resposta a “${title}”`,
    plan: "Plano",
    unknown:
      "A tarefa dela não está neste navegador. Abra o link ou o arquivo da tarefa, e depois esta resposta de novo.",
    mark: "Incluir na correção",
    resume: "É minha: continuar o trabalho",
    replaced: "Esta resposta tomou o lugar do trabalho que estava salvo aqui.",
    source: (name) => `aberta em separado (${name})`,
  },
});
