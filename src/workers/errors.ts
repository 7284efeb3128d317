import { type TransferHandler, transferHandlers } from "comlink";
import { InputError, type Localized, UserError } from "../case/localized";

type Thrown = { value: unknown };
type Sent = { text: Localized; isInput: boolean } | { other: unknown };

const standard = transferHandlers.get("throw") as TransferHandler<Thrown, unknown>;

/** Comlink keeps only an error's message. This keeps a `UserError`'s kind and both its languages. */
export function carryUserErrors(): void {
  const handler: TransferHandler<Thrown, Sent> = {
    canHandle: standard.canHandle,
    serialize(thrown) {
      const { value } = thrown;
      if (value instanceof UserError) return [{ text: value.text, isInput: value instanceof InputError }, []];
      return [{ other: standard.serialize(thrown)[0] }, []];
    },
    deserialize(sent) {
      if ("other" in sent) return standard.deserialize(sent.other);
      throw sent.isInput ? new InputError(sent.text) : new UserError(sent.text);
    },
  };
  transferHandlers.set("throw", handler as TransferHandler<unknown, unknown>);
}

export function solverLoadError(cause: unknown): UserError {
  const detail = cause instanceof Error ? cause.message : String(cause);
  return new UserError({
    en: `The HiGHS solver (WebAssembly) could not be loaded: ${detail}. Check the connection and that WebAssembly is allowed, then try again.`,
    pt: `Não foi possível carregar o solver HiGHS (WebAssembly): ${detail}. Verifique a conexão e se o WebAssembly é permitido, e tente de novo.`,
  });
}

export class WorkerDeath extends UserError {
  constructor() {
    super({
      en: "The background workers keep failing, or their script could not be loaded. Reload the page, or try fewer workers or a smaller case.",
      pt: "Os workers em segundo plano continuam falhando, ou seu script não pôde ser carregado. Recarregue a página, ou tente menos workers ou um caso menor.",
    });
  }
}
