import { ArrowRight, ChevronDown, Copy, File, FilePlus2, Library, Redo2, Scaling, Undo2 } from "lucide-react";
import { type ReactElement, useState } from "react";
import { BUILT_IN_CASES, type BuiltInCase, findBuiltIn } from "../../../case/built-ins";
import { blankCase } from "../../../case/edit";
import { type Case, DEFAULT_MODEL } from "../../../case/model";
import { caseName } from "../../../case/titles";
import { currentLanguage, useLanguage, useLocalize, useMessages } from "../../i18n";
import { Button, FormDialog, IconButton, Menu, MenuItem, Select } from "../../kit";
import { ExportMenu } from "../../shared/import/ExportMenu";
import { ImportButton } from "../../shared/import/ImportButton";
import { useBuiltInOptions } from "../../shared/open-case/CasePicker";
import { navigate } from "../../state/route";
import { openCase } from "../../state/workspace";
import { setCaseField } from "./CaseFields";
import { redo, showTab, undo, useEditor } from "./editor";
import { MoreDataMenu } from "./MoreDataMenu";
import { networkMessages } from "./messages";
import { ScaleDialog } from "./ScaleDialog";

function BuiltInDialog({ onClose }: { onClose(): void }): ReactElement {
  const text = useMessages(networkMessages);
  const localize = useLocalize();
  const options = useBuiltInOptions();
  const [id, setId] = useState(BUILT_IN_CASES[0].id);
  const { title, description, network, model } = findBuiltIn(id) as BuiltInCase;
  return (
    <FormDialog
      title={text.copyOfBuiltIn}
      action={text.makeCopy}
      onApply={() => openCase({ ...network, name: text.copyOf(localize(title)) }, { model })}
      onClose={onClose}
    >
      <Select label={text.copyOfBuiltIn} value={id} options={options} onChange={setId} />
      <p className="muted">{localize(description)}</p>
    </FormDialog>
  );
}

function NewMenu({ network }: { network: Case }): ReactElement {
  const text = useMessages(networkMessages);
  const [isChoosing, setIsChoosing] = useState(false);

  function startBlank(): void {
    openCase(blankCase(text.untitled), { model: DEFAULT_MODEL });
    showTab("buses");
    useEditor.setState({ tool: "bus" });
  }

  return (
    <>
      <Menu
        align="start"
        trigger={
          <Button icon={FilePlus2}>
            {text.new}
            <ChevronDown aria-hidden />
          </Button>
        }
      >
        <MenuItem icon={File} onSelect={startBlank}>
          {text.blank}
        </MenuItem>
        <MenuItem
          icon={Copy}
          onSelect={() => openCase({ ...network, name: text.copyOf(caseName(network, currentLanguage())) })}
        >
          {text.copyOfOpen}
        </MenuItem>
        <MenuItem icon={Library} opensDialog onSelect={() => setIsChoosing(true)}>
          {text.copyOfBuiltIn}…
        </MenuItem>
      </Menu>
      {isChoosing && <BuiltInDialog onClose={() => setIsChoosing(false)} />}
    </>
  );
}

export function Toolbar({ network, valid }: { network: Case; valid: boolean }): ReactElement {
  const text = useMessages(networkMessages);
  const language = useLanguage();
  const canUndo = useEditor(({ past }) => past.length > 0);
  const canRedo = useEditor(({ future }) => future.length > 0);
  const [scaling, setScaling] = useState(false);
  return (
    <div className="card network-toolbar">
      <input
        className="input case-name"
        aria-label={text.caseName}
        title={text.caseName}
        placeholder={text.untitled}
        value={caseName(network, language)}
        onChange={({ target }) => setCaseField("name", target.value)}
      />
      <NewMenu network={network} />
      <ImportButton />
      <ExportMenu network={network} />
      <Button icon={Scaling} disabled={!valid} onClick={() => setScaling(true)}>
        {text.scale}
      </Button>
      <MoreDataMenu network={network} />
      <div className="network-history">
        <IconButton
          icon={Undo2}
          label={text.undo}
          aria-keyshortcuts="Control+Z"
          disabled={!canUndo}
          onClick={undo}
        />
        <IconButton
          icon={Redo2}
          label={text.redo}
          aria-keyshortcuts="Control+Y"
          disabled={!canRedo}
          onClick={redo}
        />
      </div>
      <Button needsEntries variant="primary" disabled={!valid} onClick={() => navigate("optimise")}>
        {text.optimise}
        <ArrowRight aria-hidden />
      </Button>
      {scaling && <ScaleDialog network={network} onClose={() => setScaling(false)} />}
    </div>
  );
}
