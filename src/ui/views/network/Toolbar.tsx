import { ArrowRight, ChevronDown, Copy, File, FilePlus2, Redo2, Scaling, Undo2 } from "lucide-react";
import { type ReactElement, useState } from "react";
import { BUILT_IN_CASES } from "../../../case/built-ins";
import { blankCase } from "../../../case/edit";
import { type Case, DEFAULT_MODEL } from "../../../case/model";
import { caseName } from "../../../case/titles";
import { currentLanguage, useLanguage, useLocalize, useMessages } from "../../i18n";
import { Button, IconButton, Menu, MenuItem, MenuSeparator } from "../../kit";
import { ExportMenu } from "../../shared/import/ExportMenu";
import { ImportButton } from "../../shared/import/ImportButton";
import { navigate } from "../../state/route";
import { openCase } from "../../state/workspace";
import { setCaseField } from "./CaseFields";
import { redo, showTab, undo, useEditor } from "./editor";
import { networkMessages } from "./messages";
import { ScaleDialog } from "./ScaleDialog";
import { YearMenu } from "./YearMenu";

function NewMenu({ network }: { network: Case }): ReactElement {
  const text = useMessages(networkMessages);
  const localize = useLocalize();

  function startBlank(): void {
    openCase(blankCase(text.untitled), { model: DEFAULT_MODEL });
    showTab("buses");
    useEditor.setState({ tool: "bus" });
  }

  return (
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
      <MenuSeparator />
      <div className="menu-label">{text.copyOfBuiltIn}</div>
      {BUILT_IN_CASES.map(({ id, title, network: builtIn, model }) => (
        <MenuItem
          key={id}
          onSelect={() => openCase({ ...builtIn, name: text.copyOf(localize(title)) }, { model })}
        >
          {localize(title)}
        </MenuItem>
      ))}
    </Menu>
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
      <YearMenu network={network} />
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
