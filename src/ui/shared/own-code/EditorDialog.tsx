import { Copy, Download, Flag } from "lucide-react";
import { type ReactElement, useId, useMemo, useRef, useState } from "react";
import { describeError, type Localized } from "../../../case/localized";
import { safeFileName } from "../../../formats/file-name";
import { checksum } from "../../../formats/project/checksum";
import { EXAMPLES, type Example } from "../../../sandbox/examples";
import type { AlgorithmName, OwnAlgorithm } from "../../../search/parameters";
import { useLanguage, useMessages } from "../../i18n";
import { Button, Dialog, Notice, Select, useStoredText } from "../../kit";
import { type Editing, recordOfCode } from "../../state/algorithms";
import { useRaceSetup } from "../../state/race-setup";
import { freeName, nameIn, withName } from "../algorithms/code-name";
import { freeColour, OWN_COLOURS, seriesColour } from "../algorithms/series";
import { downloadFile } from "../export/download";
import { requestRace } from "../runs/live-race";
import { saveAlgorithm } from "../runs/own-algorithms";
import { CodeEditor } from "./CodeEditor";
import { checkCode } from "./check-code";
import { codeMessages } from "./messages";

const NAME_LENGTH = 40;

function withFreeName(source: string): string {
  const name = nameIn(source);
  return name === undefined || freeName(name) === name ? source : withName(source, freeName(name));
}

function race(own: OwnAlgorithm): void {
  useRaceSetup.setState({ owns: [own] });
  requestRace(["aga-pet", own.name as AlgorithmName]);
}

function ColourChoice({ value, onChange }: { value: number; onChange(colour: number): void }): ReactElement {
  const text = useMessages(codeMessages);
  const name = useId();
  return (
    <fieldset className="code-field">
      <legend>{text.colour}</legend>
      <div className="code-colours">
        {OWN_COLOURS.map((colour, at) => (
          <input
            key={colour}
            type="radio"
            name={name}
            aria-label={text.colours[at]}
            checked={colour === value}
            style={{ color: seriesColour(colour) }}
            onChange={() => onChange(colour)}
          />
        ))}
      </div>
    </fieldset>
  );
}

export function EditorDialog({ own, onSaved, onClose }: Editing & { onClose(): void }): ReactElement {
  const text = useMessages(codeMessages);
  const language = useLanguage();
  const exampleId = useId();
  const [record] = useState(() => own && recordOfCode(own));
  const [example, setExample] = useState<keyof typeof EXAMPLES>("espmut");
  const [first] = useState(
    () => record?.own.source ?? withFreeName(own?.source ?? EXAMPLES.espmut.source(language)),
  );
  // What is typed outlives Escape and a reload.
  const [draft, setDraft] = useStoredText(`code.${record?.id ?? checksum(own?.source ?? "")}`);
  const [isRestored, setRestored] = useState(draft !== "");
  const [source, setSource] = useState(draft || first);
  const [colour, setColour] = useState(record?.own.colour ?? freeColour);
  const [fault, setFault] = useState<{ text: Localized; line?: number } | null>(null);
  const [isChecking, setChecking] = useState(false);
  const saveButton = useRef<HTMLButtonElement>(null);
  const name = nameIn(source);
  const mark = useMemo(() => fault && { line: fault.line, message: fault.text[language] }, [fault, language]);

  function change(changed: string): void {
    setSource(changed);
    setDraft(changed === first ? "" : changed);
    setFault(null);
  }

  function startFrom(key: keyof typeof EXAMPLES): void {
    setExample(key);
    change(withFreeName(EXAMPLES[key].source(language)));
  }

  async function save(code: string, id: string | undefined, then = onSaved): Promise<void> {
    if (isChecking) return;
    setChecking(true);
    const checked = await checkCode(code, id).catch((error) => ({
      fault: describeError(error),
      line: undefined,
    }));
    setChecking(false);
    if ("fault" in checked) return setFault({ text: checked.fault, line: checked.line });
    // Closed meanwhile.
    if (!saveButton.current) return;
    const saved = {
      ...checked.own,
      colour: id === record?.id || colour !== record?.own.colour ? colour : freeColour(),
    };
    saveAlgorithm(saved, id);
    setDraft("");
    onClose();
    then?.(saved);
  }

  return (
    <Dialog
      open
      size="wide"
      // Tab indents, so Escape is the keyboard's way out of the code.
      onOpenChange={() =>
        document.activeElement?.closest(".cm-editor") ? saveButton.current?.focus() : onClose()
      }
      title={text.title}
      description={text.about}
      footer={
        <>
          <Button
            icon={Download}
            className="code-download"
            onClick={() => downloadFile(safeFileName(name ?? text.title, "mjs"), source, "text/javascript")}
          >
            {text.download}
          </Button>
          {record && (
            <Button icon={Copy} onClick={() => save(withFreeName(source), undefined)}>
              {text.saveCopy}
            </Button>
          )}
          <Button icon={Flag} onClick={() => save(source, record?.id, race)}>
            {text.race}
          </Button>
          <Button
            ref={saveButton}
            variant="primary"
            aria-busy={isChecking}
            onClick={() => save(source, record?.id)}
          >
            {text.save}
          </Button>
        </>
      }
    >
      <div className="code-fields">
        <label className="code-field code-name">
          {text.name}
          <input
            className="input"
            value={name ?? ""}
            disabled={name === undefined}
            placeholder={name === undefined ? text.nameInCode : undefined}
            maxLength={NAME_LENGTH}
            autoComplete="off"
            onChange={({ target }) => change(withName(source, target.value))}
          />
        </label>
        <ColourChoice value={colour} onChange={setColour} />
        {!own && (
          <div className="code-field">
            <label htmlFor={exampleId}>{text.startFrom}</label>
            <Select
              id={exampleId}
              label={text.startFrom}
              value={example}
              options={Object.entries<Example>(EXAMPLES).map(([value, { label }]) => ({
                value: value as typeof example,
                label: label[language],
              }))}
              onChange={startFrom}
            />
          </div>
        )}
      </div>
      {isRestored && (
        <Notice
          actions={
            <Button
              size="small"
              onClick={() => {
                change(first);
                setRestored(false);
              }}
            >
              {text.discard}
            </Button>
          }
        >
          {text.restored}
        </Notice>
      )}
      <CodeEditor label={text.codeKeys} value={source} onChange={change} fault={mark} />
      {mark && (
        <Notice tone="danger" title={mark.line ? text.notSavedAt(mark.line) : text.notSaved}>
          {mark.message.replace(/^./, (letter) =>
            mark.message.includes(": ") ? letter : letter.toUpperCase(),
          )}
        </Notice>
      )}
    </Dialog>
  );
}
