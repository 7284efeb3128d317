import { CalendarClock, ChartColumnDecreasing, ChevronDown, Coins, Layers, Plus, ZapOff } from "lucide-react";
import { type ReactElement, useId, useState } from "react";
import { withEconomics, withLoadBlocks, withUnavailability } from "../../../case/edit-year";
import { type Case, LIMITS } from "../../../case/model";
import { moneyIn } from "../../../case/money";
import { currentLanguage, useFormat, useLanguage, useMessages } from "../../i18n";
import { Button, FormDialog, Menu, MenuItem, MenuSeparator, Select, showToast } from "../../kit";
import { LabelledNumber } from "../../kit/LabelledNumber";
import { StagesDialog } from "../../shared/open-case/StagesDialog";
import { changeModel, useWorkspace } from "../../state/workspace";
import { AcItems } from "./AcItems";
import { appendRow } from "./actions";
import { adoptFinancing, FIRST_FINANCING, FinancingFields } from "./EconomicsFields";
import { edit, showTab } from "./editor";
import { OutageItems } from "./OutageItems";
import { yearMessages } from "./year-messages";

function splitScenarios(change: (network: Case) => Case): boolean {
  const count = (): number => useWorkspace.getState().network.scenarios?.length ?? 0;
  const before = count();
  if (!edit(change)) return false;
  showTab("scenarios");
  if (before > 1) showToast({ text: yearMessages[currentLanguage()].wereSplit(before, count()) });
  return true;
}

interface StartProps {
  network: Case;
  onClose(): void;
}

function UnavailabilityDialog({ network: { generators }, onClose }: StartProps): ReactElement {
  const text = useMessages(yearMessages);
  const format = useFormat();
  const language = useLanguage();
  const id = useId();
  const [row, setRow] = useState(0);
  const [percent, setPercent] = useState(10);
  return (
    <FormDialog
      title={text.unavailableTitle}
      description={text.unavailableAbout}
      action={text.add}
      onApply={() => splitScenarios((network) => withUnavailability(network, row, percent / 100, language))}
      onClose={onClose}
    >
      <div className="case-field">
        <label htmlFor={id}>{text.generator}</label>
        <Select
          id={id}
          label={text.generator}
          value={String(row)}
          options={generators.map(({ bus, pmax }, index) => ({
            value: String(index),
            label: text.generatorAt(index + 1, bus, format.power(pmax)),
          }))}
          onChange={(chosen) => setRow(Number(chosen))}
        />
      </div>
      <LabelledNumber
        label={text.share}
        help={text.shareHelp}
        unit="%"
        value={percent}
        validate={(typed) => (typed > 0 && typed < 100 ? undefined : text.shareRange)}
        onChange={(typed) => setPercent(typed ?? percent)}
      />
    </FormDialog>
  );
}

function EconomicsDialog({ network: { costUnit }, onClose }: StartProps): ReactElement {
  const text = useMessages(yearMessages);
  const [financing, setFinancing] = useState(FIRST_FINANCING);
  // Empty where the unit does not say: a wrong guess would be off by a thousand times.
  const [money, setMoney] = useState(moneyIn(costUnit) ?? null);

  function add(): boolean {
    const annuity = adoptFinancing(financing);
    const added =
      money !== null && edit((network) => withEconomics(network, { annuity, moneyPerCostUnit: money }));
    if (!added) return false;
    changeModel({ objective: "total" });
    showTab("economics");
    return true;
  }

  return (
    <FormDialog
      title={text.economicsTitle}
      description={text.economicsAbout}
      action={text.add}
      onApply={add}
      onClose={onClose}
    >
      <div className="field-pair">
        <FinancingFields value={financing} onChange={setFinancing} />
      </div>
      <LabelledNumber
        label={text.oneUnit(costUnit)}
        help={text.oneUnitHelp}
        measures="money"
        value={money}
        validate={(typed) => (typed > 0 && typed <= LIMITS.magnitude ? undefined : text.aboveZero)}
        onChange={setMoney}
      />
    </FormDialog>
  );
}

/** What a case may hold beyond one peak hour in DC: scenarios, economics, stages, outage data and AC data. */
export function MoreDataMenu({ network }: { network: Case }): ReactElement {
  const text = useMessages(yearMessages);
  const language = useLanguage();
  const [dialog, setDialog] = useState<"unavailability" | "economics" | "stages" | null>(null);
  const start = { network, onClose: () => setDialog(null) };
  return (
    <>
      <Menu
        trigger={
          <Button icon={Layers}>
            {text.moreData}
            <ChevronDown aria-hidden />
          </Button>
        }
      >
        <div className="menu-label">{text.scenarios}</div>
        <MenuItem
          icon={ChartColumnDecreasing}
          onSelect={() => splitScenarios((current) => withLoadBlocks(current, language))}
        >
          {text.blocks}
        </MenuItem>
        <MenuItem
          icon={ZapOff}
          opensDialog
          disabled={network.generators.length === 0}
          onSelect={() => setDialog("unavailability")}
        >
          {text.unavailable}
        </MenuItem>
        <MenuItem icon={Plus} onSelect={() => appendRow("scenarios")}>
          {text.blank}
        </MenuItem>
        <MenuSeparator />
        <div className="menu-label">{text.cost}</div>
        <MenuItem
          icon={Coins}
          opensDialog={!network.economics}
          onSelect={() => (network.economics ? showTab("economics") : setDialog("economics"))}
        >
          {network.economics ? text.showEconomics : text.addEconomics}
        </MenuItem>
        <MenuSeparator />
        <div className="menu-label">{text.when}</div>
        <MenuItem
          icon={CalendarClock}
          opensDialog={!network.stages}
          onSelect={() => (network.stages ? showTab("stages") : setDialog("stages"))}
        >
          {network.stages ? text.showStages : text.addStages}
        </MenuItem>
        <OutageItems network={network} />
        <AcItems network={network} />
      </Menu>
      {dialog === "stages" && (
        <StagesDialog {...start} onApply={(change) => edit(change) && showTab("stages")} />
      )}
      {dialog === "unavailability" && <UnavailabilityDialog {...start} />}
      {dialog === "economics" && <EconomicsDialog {...start} />}
    </>
  );
}
