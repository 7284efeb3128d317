/// <reference path="./saxen.d.ts" />
import { Parser } from "saxen";

/** Names come without their namespace prefix. */
export interface XmlVisitor {
  open?(name: string, attribute: (name: string) => string | undefined): void;
  /** `text` is what the element holds after its last child. */
  close?(name: string, text: string): void;
}

const localName = (name: string): string => name.slice(name.indexOf(":") + 1);

/** Throws on malformed XML. Only the five standard entities and character references are expanded. */
export function visitXml(xml: string, { open, close }: XmlVisitor): void {
  const parser = new Parser();
  let text = "";
  parser.on("openTag", (name, attributes, decode) => {
    text = "";
    open?.(localName(name), (wanted) => {
      const all = attributes();
      const key = wanted in all ? wanted : Object.keys(all).find((other) => localName(other) === wanted);
      return key === undefined ? undefined : decode(all[key]);
    });
  });
  parser.on("text", (more, decode) => {
    text += decode(more);
  });
  parser.on("cdata", (more) => {
    text += more;
  });
  parser.on("closeTag", (name) => {
    close?.(localName(name), text);
    text = "";
  });
  parser.parse(xml);
}
