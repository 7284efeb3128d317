import { type ReactElement, useState } from "react";
import { defineMessages, useMessages } from "../../i18n";
import { Dialog } from "../../kit";
import { CopyField } from "../../kit/CopyField";
import { LICENCES } from "../offline/protocol";
import "./about.css";

const PAPER = "Planejamento da Transmissão com Critério de Segurança via Algoritmo Genético Aprimorado";
const AUTHORS = "Iamberg S. da Silva, Fernando A. Assis, Armando M. Leite da Silva, Leonidas C. Resende";
const CITATION = `I. S. da Silva, F. A. Assis, A. M. Leite da Silva, L. C. Resende, “${PAPER}”.`;
const FULL_NAMES = {
  "AGA-PET": "Algoritmo Genético Aprimorado para o Planejamento da Expansão da Transmissão",
  AGC: "Algoritmo Genético Clássico",
};

const messages = defineMessages({
  en: {
    title: "About AGA-PET",
    description:
      "A lab for planning the expansion of an electricity transmission grid. Everything is computed on this device.",
    paper: "The paper",
    translation: "Transmission planning with a security criterion by an enhanced genetic algorithm.",
    independent: "This lab is independent of its authors.",
    names: "The algorithms",
    meanings: {
      "AGA-PET": "the paper's enhanced genetic algorithm for transmission expansion planning.",
      AGC: "the classic genetic algorithm with which the paper compares it.",
    },
    ours: "This lab's own variant, which is not in the paper.",
    citation: "Citation",
    copy: "Copy the citation",
    licences: "Licences",
    terms: "The lab is free software under the MIT licence. Its general solver is HiGHS.",
    texts: "The licences of the lab and of all that it includes",
    missing: `This host did not send ${LICENCES}.`,
  },
  pt: {
    title: "Sobre o AGA-PET",
    description:
      "Um laboratório para planejar a expansão de uma rede de transmissão de energia elétrica. Tudo é calculado neste dispositivo.",
    paper: "O artigo",
    translation: "",
    independent: "Este laboratório é independente dos autores.",
    names: "Os algoritmos",
    meanings: {
      "AGA-PET": "o método que o artigo propõe.",
      AGC: "aquele com que o artigo o compara.",
    },
    ours: "Uma variante deste laboratório, que não está no artigo.",
    citation: "Citação",
    copy: "Copiar a citação",
    licences: "Licenças",
    terms: "O laboratório é software livre, sob a licença MIT. Seu solver geral é o HiGHS.",
    texts: "As licenças do laboratório e de tudo o que ele inclui",
    missing: `Este servidor não enviou ${LICENCES}.`,
  },
});

/** The single file ends with them, in a comment; a host has them beside the page. */
async function readLicences(): Promise<string> {
  if (document.lastChild instanceof Comment) return document.lastChild.data;
  const response = await fetch(LICENCES);
  if (!response.ok) throw new Error(`No ${LICENCES}`);
  return response.text();
}

function LicenceTexts(): ReactElement {
  const text = useMessages(messages);
  const [licences, setLicences] = useState("");
  return (
    <details onToggle={() => readLicences().then(setLicences, () => setLicences(text.missing))}>
      <summary>{text.texts}</summary>
      <pre>{licences}</pre>
    </details>
  );
}

export default function AboutDialog({ onClose }: { onClose(): void }): ReactElement {
  const text = useMessages(messages);
  return (
    <Dialog open onOpenChange={onClose} title={text.title} description={text.description}>
      <div className="about">
        <section>
          <h3>{text.paper}</h3>
          <cite lang="pt-BR">{PAPER}</cite>
          {text.translation && <p className="muted">{text.translation}</p>}
          <p>
            {AUTHORS} (PUC-Rio, UFSJ). {text.independent}
          </p>
          <CopyField label={text.citation} action={text.copy} value={CITATION} />
        </section>
        <section>
          <h3>{text.names}</h3>
          <dl>
            {(["AGA-PET", "AGC"] as const).map((name) => (
              <div key={name}>
                <dt>{name}</dt>
                <dd>
                  <i lang="pt-BR">{FULL_NAMES[name]}</i>: {text.meanings[name]}
                </dd>
              </div>
            ))}
            <div>
              <dt>AGA-PET+</dt>
              <dd>{text.ours}</dd>
            </div>
          </dl>
        </section>
        <section>
          <h3>{text.licences}</h3>
          <p>{text.terms}</p>
          <LicenceTexts />
        </section>
      </div>
    </Dialog>
  );
}
