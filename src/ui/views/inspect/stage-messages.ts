import { defineMessages } from "../../i18n";

export const stageMessages = defineMessages({
  en: {
    inYear: (subject: string, year: number) => `${subject} in ${year}`,
    earlier: (circuit: string) => `Build one of ${circuit} a stage earlier`,
    later: (circuit: string) => `Build one of ${circuit} a stage later`,
    yearNotation:
      "Each ends in its stage's year, as in 2-6x2@2035. With none, it is built in the first stage.",
    startHint: "Choose a year on the timeline, and click a corridor to build in it then.",
    otherStage: (corridor: string, year: number) =>
      `${corridor} gains no circuit in ${year}. Choose the year in which it does.`,
  },
  pt: {
    inYear: (subject, year) => `${subject} em ${year}`,
    earlier: (circuit) => `Antecipar em um estágio um circuito de ${circuit}`,
    later: (circuit) => `Adiar em um estágio um circuito de ${circuit}`,
    yearNotation:
      "Cada um termina no ano de seu estágio, como em 2-6x2@2035. Sem ano, é construído no primeiro estágio.",
    startHint: "Escolha um ano na linha do tempo, e clique em um corredor para construir nele nesse ano.",
    otherStage: (corridor, year) => `${corridor} não ganha circuito em ${year}. Escolha o ano em que ganha.`,
  },
});
