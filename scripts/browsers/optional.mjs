/** Features that the check finds, and that the page does not depend on. */
export const OPTIONAL = new Set([
  // Libraries test for these before they use them.
  ".captureStackTrace()",
  "Error.captureStackTrace",
  ".checkVisibility()",
  "Intl.Segmenter",
  "Symbol.dispose",
  "cancelIdleCallback",
  "navigator.connection",
  "navigator.scheduling",
  "requestIdleCallback",
  // React calls it only for a <ViewTransition>, and the page has none.
  ".startViewTransition()",
  // Methods of our own, or of HiGHS, with the name of a newer built-in.
  ".bytes()",
  ".dispose()",
  ".resize()",
  ".take()",
  // Refinements of a layout that works without them.
  "@page",
  "break-after: avoid",
  "forced-color-adjust",
  "justify-content: safe",
  "overflow-anchor",
  "print-color-adjust: exact",
  "scrollbar-width",
  "text-wrap",
  "zoom",
]);
