import type { ReactElement } from "react";
import type { Localized } from "../../../case/localized";
import { type Case, LIMITS } from "../../../case/model";
import {
  COST_RULES,
  type CostRule,
  canBeDuplicated,
  costUnitOfDuplicates,
  type Duplicates,
  defaultPrice,
  describePreparation,
  hasLengths,
  type Preparation,
  suggestedDuplicates,
} from "../../../case/prepare";
import {
  BRANCHES_KEPT,
  branchesKept,
  type ImportOffers,
  type ImportOptions,
} from "../../../formats/import-types";
import { useFormat, useLocalize, useMessages } from "../../i18n";
import { Notice, NumberField, Select, Switch } from "../../kit";
import { totalsOf } from "../open-case/totals";
import { importMessages } from "./messages";

interface AmountProps {
  label: string;
  value: number;
  range: readonly [low: number, high: number];
  integer?: boolean;
  unit?: string;
  onChange(value: number): void;
}

const SCALES = [0.001, 1000] as const;
const AMOUNTS = [0.001, 1e9] as const;

function Amount({ label, range: [low, high], integer, unit, value, onChange }: AmountProps): ReactElement {
  const text = useMessages(importMessages);
  const format = useFormat();
  const wrong = (integer ? text.wholeBetween : text.between)(format.number(low, 3), format.number(high));
  return (
    <div className="parameter">
      <span>{unit ? `${label} (${unit})` : label}</span>
      <NumberField
        label={label}
        value={value}
        integer={integer}
        validate={(typed) =>
          typed >= low && typed <= high && (!integer || Number.isInteger(typed)) ? undefined : wrong
        }
        onChange={(typed) => typed !== null && onChange(typed)}
      />
    </div>
  );
}

function DuplicateFields({
  duplicates,
  rules,
  costUnit,
  onChange,
}: {
  duplicates: Duplicates;
  rules: readonly CostRule[];
  costUnit: string;
  onChange(duplicates: Duplicates): void;
}): ReactElement {
  const text = useMessages(importMessages);
  return (
    <>
      <Amount
        label={text.maxNew}
        value={duplicates.maxNew}
        integer
        range={[1, LIMITS.circuitsPerCorridor]}
        onChange={(maxNew) => onChange({ ...duplicates, maxNew })}
      />
      <div className="parameter">
        <span>{text.costRule}</span>
        <Select
          label={text.costRule}
          value={duplicates.rule}
          options={rules.map((rule) => ({ value: rule, label: text.costRules[rule] }))}
          onChange={(rule) =>
            onChange({
              ...duplicates,
              rule,
              price:
                duplicates.price === defaultPrice(duplicates.rule) ? defaultPrice(rule) : duplicates.price,
            })
          }
        />
      </div>
      <Amount
        label={text.price}
        unit={costUnit + { reactance: text.perUnit, uniform: "", length: "/km" }[duplicates.rule]}
        value={duplicates.price}
        range={AMOUNTS}
        onChange={(price) => onChange({ ...duplicates, price })}
      />
    </>
  );
}

export interface OffersProps {
  /** As it was read. */
  network: Case;
  offers: ImportOffers;
  preparation: Preparation;
  onPreparationChange(preparation: Preparation): void;
  options: ImportOptions;
  onOptionsChange(change: ImportOptions): void;
  /** Why the preparation gives no valid case. */
  problem?: Localized;
}

export function Offers({
  network,
  offers,
  preparation,
  onPreparationChange,
  options,
  onOptionsChange,
  problem,
}: OffersProps): ReactElement {
  const text = useMessages(importMessages);
  const localize = useLocalize();
  const { emergencyRating, keepCandidates = false, keepUnits = false } = options;
  const { loadScale = 1, generationScale = 1, duplicates, rating } = preparation;
  const change = (more: Preparation): void => onPreparationChange({ ...preparation, ...more });
  const { load, generation } = totalsOf(network);
  // A start of the right size, to two digits: a third of the load.
  const suggestedRating = Math.min(Math.max(Number((load / 3).toPrecision(2)), 1), AMOUNTS[1]);
  const steps = describePreparation(network, preparation).map(localize).join(" ");

  return (
    <section className="import-section import-offers" aria-label={text.prepare}>
      <h3>{text.prepare}</h3>
      <Amount
        label={text.loadScale}
        unit="×"
        value={loadScale}
        range={SCALES}
        onChange={(scale) => change({ loadScale: scale })}
      />
      <Amount
        label={text.generationScale}
        unit="×"
        value={generationScale}
        range={SCALES}
        onChange={(scale) => change({ generationScale: scale })}
      />
      {offers.emergencyRatings.length > 0 && (
        <div className="parameter">
          <span>{text.emergency}</span>
          <Select
            label={text.emergency}
            value={emergencyRating ?? "rateA"}
            options={[
              { value: "rateA", label: text.normalRating },
              ...offers.emergencyRatings.map((value) => ({ value, label: value })),
            ]}
            onChange={(chosen) =>
              onOptionsChange({
                emergencyRating: offers.emergencyRatings.find((offered) => offered === chosen),
              })
            }
          />
        </div>
      )}
      {offers.offCandidates && (
        <Switch
          label={text.keepCandidates}
          checked={keepCandidates}
          onChange={(keep) => onOptionsChange({ keepCandidates: keep })}
        />
      )}
      {offers.offUnits && (
        <Switch
          label={text.keepUnits}
          checked={keepUnits}
          onChange={(keep) => onOptionsChange({ keepUnits: keep })}
        />
      )}
      {offers.offBranches && (
        <div className="parameter">
          <span>{text.offBranches}</span>
          <Select
            label={text.offBranches}
            value={branchesKept(options) ?? "out"}
            options={[
              { value: "out", label: text.branchesKept.out, disabled: keepCandidates },
              ...BRANCHES_KEPT.map((value) => ({ value, label: text.branchesKept[value] })),
            ]}
            onChange={(chosen) =>
              onOptionsChange({ keepBranches: BRANCHES_KEPT.find((kept) => kept === chosen) })
            }
          />
        </div>
      )}
      {network.corridors.some(canBeDuplicated) && (
        <Switch
          label={text.duplicates}
          checked={duplicates !== undefined}
          onChange={(on) => change({ duplicates: on ? suggestedDuplicates(network) : undefined })}
        />
      )}
      {duplicates && (
        <DuplicateFields
          duplicates={duplicates}
          rules={COST_RULES.filter(
            (rule) => rule !== "length" || rule === duplicates.rule || hasLengths(network),
          )}
          costUnit={costUnitOfDuplicates(network)}
          onChange={(changed) => change({ duplicates: changed })}
        />
      )}
      {offers.ratings && (
        <Switch
          label={text.ratings(network.corridors.filter((corridor) => corridor.capacity === null).length)}
          checked={rating !== undefined}
          onChange={(on) => change({ rating: on ? suggestedRating : undefined })}
        />
      )}
      {rating !== undefined && (
        <Amount
          label={text.rating}
          unit="MW"
          value={rating}
          range={AMOUNTS}
          onChange={(megawatts) => change({ rating: megawatts })}
        />
      )}
      <p className="import-hint" aria-live="polite">
        {steps || text.prepareHint}
      </p>
      {load * loadScale > generation * generationScale * (1 + 1e-9) && (
        <Notice tone="warning">{text.short}</Notice>
      )}
      {problem && <Notice tone="danger">{localize(problem)}</Notice>}
    </section>
  );
}
