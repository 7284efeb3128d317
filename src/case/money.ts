/** What a cost unit such as `M$` or `R$ mil` says of its size, if it is plain. */
export function moneyIn(costUnit: string): number | undefined {
  const size = costUnit.replace(/(US|R)?\$|[€£]|USD|EUR|BRL|\s/g, "");
  if (/^(G|B|bn|bi|[bB]illions?|bilhões|10\^9|10⁹)$/.test(size)) return 1e9;
  if (/^(M|MM|[mM]illions?|[mM]ilhões|millones|mi|1e6|10\^6|10⁶)$/.test(size)) return 1e6;
  if (/^([kK]|[tT]housands?|mil|1000|1e3|10\^3|10³)$/.test(size)) return 1e3;
  return size === "" && costUnit.trim() !== "" ? 1 : undefined;
}
