import { defineMessages } from "../i18n";

export const shellMessages = defineMessages({
  en: {
    tagline: "Power grid planning lab",
    views: "Views",
    skip: "Skip to the content",
    menu: "Menu",
    presentation: "Presentation mode: large type",
    language: "Language",
    theme: "Theme",
    themes: { system: "Same as the system", light: "Light", dark: "Dark" },
    crashed: "This view ran into a problem",
    retry: "Try again",
    reload: "Reload the page",
  },
  pt: {
    tagline: "Planejamento de redes elétricas",
    views: "Telas",
    skip: "Pular para o conteúdo",
    menu: "Menu",
    presentation: "Modo de apresentação: letras grandes",
    language: "Idioma",
    theme: "Tema",
    themes: { system: "Igual ao do sistema", light: "Claro", dark: "Escuro" },
    crashed: "Esta tela encontrou um problema",
    retry: "Tentar de novo",
    reload: "Recarregar a página",
  },
});
