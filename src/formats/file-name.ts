const MAX_STEM_LENGTH = 60;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)$/;

/** A name that is harmless on any system: `safeFileName("IEEE 24/bus", "csv")` is `ieee-24-bus.csv`. */
export function safeFileName(title: string, extension?: string): string {
  const words = title.toLowerCase().match(/[\p{L}\p{N}][\p{L}\p{N}\p{M}_]*/gu) ?? ["aga-pet"];
  const short = [...words.join("-")].slice(0, MAX_STEM_LENGTH).join("").replace(/-$/, "");
  const stem = WINDOWS_DEVICE.test(short) ? `${short}-file` : short;
  return extension ? `${stem}.${extension.replace(/^\./, "")}` : stem;
}
