import { ArrowRight, CircleCheck, CircleHelp } from "lucide-react";
import { type ReactElement, type ReactNode, useEffect, useRef } from "react";
import type { Case } from "../../../../case/model";
import type { Answer, BlockView, Matching } from "../../../../formats/matching-types";
import { useMessages } from "../../../i18n";
import { Badge, Button } from "../../../kit";
import { NetworkDiagram } from "../../diagram";
import { BUSES_DRAWN, CaseTotals } from "../CaseContents";
import { Step } from "../Step";
import { BlockCard } from "./BlockCard";
import { matchingMessages } from "./messages";
import "./matching.css";

export interface MatchStepProps {
  matching: Matching;
  /** By the answers so far, and the best guess for the rest. */
  network?: Case;
  /** Why the tables give no case. */
  failure?: ReactNode;
  busy: boolean;
  onAnswer(block: BlockView, answer: Answer): void;
  onPeriod(period: string[]): void;
  onForget(block: BlockView): void;
  onDone(): void;
}

export function MatchStep({
  matching,
  network,
  failure,
  busy,
  onAnswer,
  onPeriod,
  onForget,
  onDone,
}: MatchStepProps): ReactElement {
  const text = useMessages(matchingMessages);
  const { blocks, questions } = matching;
  const list = useRef<HTMLDivElement>(null);
  const proceed = useRef<HTMLButtonElement>(null);
  const open = questions.length;

  // A question's buttons go with it, so the focus moves on to the next one.
  const answering = useRef(false);
  useEffect(() => {
    if (busy || !answering.current) return;
    answering.current = false;
    if (document.activeElement?.matches("select")) return;
    (list.current?.querySelector<HTMLElement>(".match-question button") ?? proceed.current)?.focus();
  }, [busy]);
  useEffect(() => {
    list.current?.querySelector(".match-question")?.closest("section")?.scrollIntoView({ block: "nearest" });
  }, []);

  return (
    <Step
      status={
        <span role="status">
          <Badge tone={open > 0 ? "warning" : "success"} icon={open > 0 ? CircleHelp : CircleCheck}>
            {open > 0 ? text.left(open) : text.settled}
          </Badge>
        </span>
      }
      action={
        <Button
          ref={proceed}
          variant="primary"
          icon={ArrowRight}
          disabled={busy || open > 0 || !network}
          onClick={onDone}
        >
          {text.proceed}
        </Button>
      }
    >
      <div className="match-step">
        <div className="match-blocks" ref={list}>
          <p className="muted">{text.lead}</p>
          {failure}
          {blocks.map((block) => (
            <BlockCard
              key={block.name}
              block={block}
              questions={questions.filter((question) => question.block === block.name)}
              onChoose={({ answer, period }) => {
                answering.current = true;
                if (period) onPeriod(period);
                else onAnswer(block, answer);
              }}
              onForget={() => onForget(block)}
            />
          ))}
        </div>
        <section className="match-result" aria-label={text.soFar}>
          {network ? (
            <>
              <CaseTotals network={network} />
              {network.buses.length <= BUSES_DRAWN && (
                <div className="import-contents">
                  <NetworkDiagram network={network} legend={false} />
                </div>
              )}
              {open > 0 && <p className="import-hint">{text.byGuess}</p>}
            </>
          ) : (
            <p className="muted">{text.noCase}</p>
          )}
        </section>
      </div>
    </Step>
  );
}
