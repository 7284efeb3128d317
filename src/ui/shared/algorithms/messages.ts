import { defineMessages } from "../../i18n";

export const algorithmMessages = defineMessages({
  en: {
    yours: "Your own",
    write: "Write your own…",
    editCode: "Edit the code…",
    edit: (name: string) => `Edit ${name}…`,
    unsaved: (name: string) => `${name} (not saved)`,
  },
  pt: {
    yours: "Os seus",
    write: "Escrever o seu…",
    editCode: "Editar o código…",
    edit: (name: string) => `Editar ${name}…`,
    unsaved: (name: string) => `${name} (não salvo)`,
  },
});
