import { createContext, type ReactElement, type ReactNode, type Ref } from "react";
import "./Lab.css";

/** True within the picture's card, where every line of text takes height from the drawing. */
export const BesideDrawing = createContext(false);

export interface LabProps {
  /** Above the toolbar. */
  lead?: ReactNode;
  toolbar: ReactNode;
  /** Notices, between the toolbar and the columns. */
  notices?: ReactNode;
  /** A narrow column before the picture. */
  drawer?: ReactNode;
  picture: ReactNode;
  /** The column beside the picture. */
  children: ReactNode;
  ref?: Ref<HTMLDivElement>;
}

/** A view that fills the window with a toolbar, a picture and its panels. They stack on a narrow screen. */
export function Lab({ lead, toolbar, notices, drawer, picture, children, ref }: LabProps): ReactElement {
  return (
    <div className="lab" ref={ref}>
      {lead}
      <div className="card lab-toolbar">{toolbar}</div>
      {notices}
      <div className="lab-columns">
        {drawer}
        <div className="card lab-picture">
          <BesideDrawing value>{picture}</BesideDrawing>
        </div>
        {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it. */}
        <div className="lab-side" tabIndex={0}>
          {children}
        </div>
      </div>
    </div>
  );
}

/** A control of the toolbar under its caption. The control carries its own accessible name. */
export function LabField({
  caption,
  help,
  grows,
  shrinks,
  children,
}: {
  caption: string;
  help?: ReactNode;
  grows?: boolean;
  /** Gives up width before the toolbar wraps. */
  shrinks?: boolean;
  children: ReactNode;
}): ReactElement {
  return (
    <div className="lab-field" data-grows={grows} data-shrinks={shrinks}>
      <div className="lab-caption">
        {caption}
        {help}
      </div>
      <div className="lab-control">{children}</div>
    </div>
  );
}
