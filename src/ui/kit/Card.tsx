import { type ComponentProps, type ReactElement, type ReactNode, useId } from "react";
import { classes } from "./classes";
import "./Card.css";

export interface CardProps extends Omit<ComponentProps<"section">, "title"> {
  title?: ReactNode;
  /** Controls at the end of the title's line. */
  actions?: ReactNode;
  /** No padding, for a table or a diagram that reaches the edges. */
  flush?: boolean;
}

export function Card({ title, actions, flush, className, children, ...rest }: CardProps): ReactElement {
  const titleId = useId();
  return (
    <section className={classes("card", className)} aria-labelledby={title ? titleId : undefined} {...rest}>
      {title && (
        <div className="card-header">
          <h2 id={titleId}>{title}</h2>
          {actions && <div className="row">{actions}</div>}
        </div>
      )}
      <div className={classes("card-body", flush && "card-flush")}>{children}</div>
    </section>
  );
}
