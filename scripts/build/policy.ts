import { createHash } from "node:crypto";

export type Policy = Record<string, string[]>;

/** Nothing from another host, no inline script and no `eval`. */
export const HOSTED_POLICY: Policy = {
  "default-src": ["'none'"],
  "script-src": ["'self'", "'wasm-unsafe-eval'"],
  "worker-src": ["'self'"],
  "connect-src": ["'self'"],
  // Charts, menus and exported figures carry styles of their own.
  "style-src": ["'self'", "'unsafe-inline'"],
  // A figure becomes a PNG by way of an image.
  "img-src": ["'self'", "data:", "blob:"],
  "font-src": ["'self'"],
  "manifest-src": ["'self'"],
  "base-uri": ["'none'"],
  "form-action": ["'none'"],
};

/** No request at all, not even to the page's own host. */
export const SINGLE_FILE_POLICY: Policy = {
  ...HOSTED_POLICY,
  "script-src": ["'wasm-unsafe-eval'"],
  "worker-src": ["blob:"],
  "connect-src": ["data:"],
  "style-src": ["'unsafe-inline'"],
  "img-src": ["data:", "blob:"],
  "font-src": ["data:"],
  "manifest-src": ["'none'"],
};

/** Adds tags right after the charset, which has to be within a page's first kilobyte. */
export function addToHead(html: string, ...tags: string[]): string {
  const charset = /<meta charset[^>]*>/;
  if (!charset.test(html)) throw new Error("index.html has no <meta charset>.");
  return html.replace(charset, (found) => [found, ...tags].join("\n    "));
}

/** In a tag, as static hosts send no special headers. Of inline scripts only `inlineScripts` may run. */
export function withPolicy(html: string, policy: Policy, inlineScripts: readonly string[]): string {
  const hashes = inlineScripts.map(
    (code) => `'sha256-${createHash("sha256").update(code).digest("base64")}'`,
  );
  const content = Object.entries({ ...policy, "script-src": [...policy["script-src"], ...hashes] })
    .map(([directive, sources]) => [directive, ...sources].join(" "))
    .join("; ");
  return addToHead(html, `<meta http-equiv="Content-Security-Policy" content="${content}" />`);
}
