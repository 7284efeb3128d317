/** The words and addresses of a web page, or of an office document's XML. Loaded on demand. */
import { Parser } from "htmlparser2";

/** With any prefix: `w:p`, `text:line-break`. All other tags may fall inside a word. */
const BREAKS = /(^|:)(p|div|br|li|tr|td|th|h\d?|pre|blockquote|si|c|line-break|tab|s)$/i;
/** Word keeps what was deleted under Track Changes. */
const UNSEEN = /^(style|w:del|text:deletion)$/i;
const ADDRESS = /answer|assignment|link/i;

/** Addresses come last, since an attribute may stand in the middle of a link's text. */
export function markupText(markup: string, xmlMode = false): string {
  const [words, addresses]: string[][] = [[], []];
  let unseen = 0;
  const parser = new Parser(
    {
      onopentag(tag, attributes) {
        if (UNSEEN.test(tag)) unseen++;
        if (BREAKS.test(tag)) words.push("\n");
        if (unseen === 0) addresses.push(...Object.values(attributes).filter((value) => ADDRESS.test(value)));
      },
      ontext(text) {
        if (unseen === 0) words.push(text);
      },
      onclosetag(tag) {
        if (UNSEEN.test(tag)) unseen--;
      },
    },
    { xmlMode },
  );
  parser.end(markup);
  return [words.join(""), ...addresses].join("\n");
}
