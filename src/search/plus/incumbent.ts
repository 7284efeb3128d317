import type { Individual, Steps } from "../individual";
import { type PlusContext, proposalOf } from "./context";

/** The best plan so far, which several searches improve side by side. */
export class Incumbent {
  constructor(
    public best: Individual,
    private readonly context: PlusContext,
  ) {}

  /**
   * Takes `child` if it is as good as `parent`, the incumbent from which it came. If that has been replaced
   * meanwhile, the child's changes are tried on the new one. Returns whether they were taken.
   */
  *offer(parent: Individual, child: Individual): Steps<boolean> {
    let [before, after] = [parent, child];
    while (after.key !== before.key && this.context.ranking.isAsGood(after, before)) {
      if (before === this.best) {
        this.best = after;
        return true;
      }
      before = this.best;
      const merged = before.plan.map((circuits, gene) =>
        child.plan[gene] === parent.plan[gene] ? circuits : child.plan[gene],
      );
      [after] = yield [proposalOf(this.context, merged, before)];
    }
    return false;
  }
}
