import { Fragment, type ReactElement } from "react";

/** A `circuitList` that wraps between corridors, and not at the hyphen of a name. */
export function unbroken(list: string): ReactElement {
  return (
    <>
      {list.split(" ").map((word) => (
        <Fragment key={word}>
          <span style={{ whiteSpace: "nowrap" }}>{word}</span>{" "}
        </Fragment>
      ))}
    </>
  );
}
