import { Download } from "lucide-react";
import { type ReactElement, useMemo, useState } from "react";
import { describeError } from "../../../case/localized";
import { caseTitle } from "../../../case/titles";
import { LinkError } from "../../../formats/link/token";
import { totalRuns } from "../../../study/spec";
import { useFormat, useLanguage, useLocalize, useMessages } from "../../i18n";
import { Button, Dialog, Notice, Readouts, Segmented } from "../../kit";
import { planSourceMessages } from "../runs/messages";
import { exportExperiment } from "../storage/project";
import { linkAddress } from "./address";
import { LinkField } from "./LinkField";
import { toExperiment, writeLink } from "./link";
import { shareMessages } from "./messages";
import { findOffers, type Offer } from "./subjects";
import "./share.css";

function Facts({ shared: { spec, plan, study }, source }: Offer): ReactElement {
  const sources = useMessages(planSourceMessages);
  const text = useMessages(shareMessages);
  const format = useFormat();
  const items = [{ label: text.facts.case, value: caseTitle(spec.network, useLanguage()) }];
  if (plan === undefined) items.push({ label: text.facts.seed, value: String((study ?? spec).seed) });
  else
    items.push({
      label: source ? `${text.facts.plan} (${sources[source]})` : text.facts.plan,
      value: plan || text.nothingBuilt,
    });
  if (study) items.push({ label: text.facts.runs, value: format.number(totalRuns(study)) });
  return (
    <div className="share-facts">
      <Readouts items={items} />
    </div>
  );
}

function tryLink({ shared, race }: Offer): { address: string } | { error: unknown } {
  try {
    return { address: linkAddress(writeLink(shared), race) };
  } catch (error) {
    return { error };
  }
}

export default function ShareDialog({ onClose }: { onClose(): void }): ReactElement {
  const text = useMessages(shareMessages);
  const localize = useLocalize();
  const [offers] = useState(findOffers);
  const [chosenOffer, choose] = useState(offers[0]);
  const { subject, shared } = chosenOffer;
  const link = useMemo(() => tryLink(chosenOffer), [chosenOffer]);

  return (
    <Dialog
      open
      onOpenChange={onClose}
      title={text.title}
      description={text.about}
      footer={
        <Button icon={Download} onClick={() => exportExperiment(toExperiment(shared))}>
          {text.download}
        </Button>
      }
    >
      {offers.length > 1 && (
        <Segmented
          label={text.what}
          value={subject}
          options={offers.map((offer) => ({ value: offer.subject, label: text.subjects[offer.subject] }))}
          onChange={(chosen) => choose(offers.find((offer) => offer.subject === chosen) ?? offers[0])}
        />
      )}
      <Facts {...chosenOffer} />
      {"address" in link ? (
        <>
          <p>
            {text.effects[subject]} {subject === "run" && shared.plan !== undefined && text.fromPlan}
          </p>
          <LinkField key={subject} address={link.address} />
        </>
      ) : (
        <Notice tone="warning" title={link.error instanceof LinkError ? text.tooBig : text.invalid}>
          {localize(describeError(link.error))} {link.error instanceof LinkError && text.useFile}
        </Notice>
      )}
    </Dialog>
  );
}
