import { ListChecks } from "lucide-react";
import { type ReactElement, useMemo } from "react";
import type { Case } from "../../../case/model";
import { corridorNames, formatPlan } from "../../../case/plan";
import { useLocalize, useMessages } from "../../i18n";
import { discardEntries, FieldError, IconButton, Menu, useEntry } from "../../kit";
import { useWorkspace } from "../../state/workspace";
import { KnownPlans } from "./KnownPlans";
import { inspectorMessages } from "./messages";
import { readPlan } from "./plan-editing";

/** A plan that this case has room for. */
function exampleOf(network: Case): string {
  const names = corridorNames(network);
  const candidates = [...names.keys()]
    .filter((corridor) => network.corridors[corridor].maxNew > 0)
    .slice(0, 2);
  const when = (at: number): string =>
    network.stages?.length ? `@${network.stages.at(at > 0 ? -1 : 0)?.year}` : "";
  return candidates
    .map(
      (corridor, at) =>
        names[corridor] + (at > 0 && network.corridors[corridor].maxNew > 1 ? "x2" : "") + when(at),
    )
    .join(" ");
}

/** `1-1` may be the start of `1-12`. No more typing mends a stray character, or a count past the limit. */
function mayGoOn(network: Case, refused: string): boolean {
  const isTooMany = /[x×*]\s*\d+$/i.test(refused) && readPlan(network, refused.slice(0, -1)).plan !== null;
  return !isTooMany && !/[^\d\s,;#x×*@–-]/i.test(refused);
}

export interface PlanFieldProps {
  label: string;
  value: string;
  /** Gets plans in standard notation. A typed one fits the open case; an earlier run's may not. */
  onChange(plan: string): void;
}

/** A plan of the open case as text. It takes effect as it is typed; a mistake puts back the plan from before. */
export function PlanField({ label, value, onChange }: PlanFieldProps): ReactElement {
  const text = useMessages(inspectorMessages);
  const localize = useLocalize();
  const network = useWorkspace((workspace) => workspace.network);
  const example = useMemo(() => exampleOf(network), [network]);
  const { input, error } = useEntry({
    value,
    printed: value,
    onChange,
    read(typed) {
      const { plan, error } = readPlan(network, typed);
      return plan
        ? { value: formatPlan(network, plan) }
        : { error: localize(error), mayGoOn: mayGoOn(network, typed) };
    },
  });

  return (
    <>
      <input
        className="input plan-input"
        autoCapitalize="off"
        spellCheck={false}
        aria-label={label}
        placeholder={example ? text.planPlaceholder(example) : text.noCandidates}
        {...input}
      />
      <Menu trigger={<IconButton icon={ListChecks} label={`${text.load}: ${label}`} />}>
        <KnownPlans
          onChoose={(plan) => {
            discardEntries();
            onChange(plan);
          }}
        />
      </Menu>
      <FieldError {...error} />
    </>
  );
}
