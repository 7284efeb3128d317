/** An algorithm has one colour and one name, in every view. Ours follow the engine's list. */
import type { Localized } from "../../../case/localized";
import {
  ALGORITHMS,
  type AlgorithmName,
  type OwnAlgorithm,
  SEARCH_PARAMETERS,
} from "../../../search/parameters";
import { algorithmNamed, useAlgorithms } from "../../state/algorithms";
import { useRuns } from "../../state/runs";
import { useWorkspace } from "../../state/workspace";

export interface SeriesStyle {
  stroke: string;
  strokeDasharray: string | undefined;
}

/** tokens.css has so many. */
const COLOURS = 8;
/** Those that none of ours has, the most distinct first. */
export const OWN_COLOURS = [7, 8, 6];
const DASHES = [undefined, "7 4", "2 3", "10 3 2 3", "4 4", "14 4"];

export function algorithmLabel(name: AlgorithmName): Localized {
  const choice = SEARCH_PARAMETERS.algorithm.choices.find(({ value }) => value === name);
  return choice?.label ?? { en: name, pt: name };
}

export function seriesColour(colour: number): string {
  return `var(--series-${((colour - 1) % COLOURS) + 1})`;
}

/** For a new algorithm: the one that the user's have least. */
export function freeColour(): number {
  const { records } = useAlgorithms.getState();
  const uses = (colour: number): number => records.filter(({ own }) => own.colour === colour).length;
  return OWN_COLOURS.toSorted((a, b) => uses(a) - uses(b))[0];
}

/** One of the user's that was deleted, or never saved, keeps the colour that it had. */
export function algorithmColour(name: AlgorithmName): string {
  if (ALGORITHMS.includes(name)) return seriesColour(ALGORITHMS.indexOf(name) + 1);
  const holders = [
    algorithmNamed(name),
    useWorkspace.getState(),
    ...useRuns.getState().records.map(({ spec }) => spec),
  ];
  return seriesColour(holders.find((holder) => holder?.own?.name === name)?.own?.colour ?? OWN_COLOURS[0]);
}

/** For curves that share a figure. Further ones of an algorithm are shades of its colour, with other dashes. */
export function seriesStyles(
  curves: readonly { search: { algorithm: AlgorithmName }; own?: OwnAlgorithm }[],
): SeriesStyle[] {
  const names = curves.map(({ search }) => search.algorithm);
  const owns = [...new Set(names.filter((name) => !ALGORITHMS.includes(name)))];
  return names.map((name, index) => {
    const earlier = names.slice(0, index).filter((other) => other === name).length;
    const rank = owns.indexOf(name);
    const given = curves[index].own?.colour ?? OWN_COLOURS[rank % OWN_COLOURS.length];
    const colour = rank < 0 || algorithmNamed(name) ? algorithmColour(name) : seriesColour(given);
    const shades = [
      colour,
      `color-mix(in srgb, ${colour} 40%, var(--text))`,
      `color-mix(in srgb, ${colour} 62%, var(--surface))`,
    ];
    const place = rank < 0 ? ALGORITHMS.indexOf(name) : ALGORITHMS.length + rank;
    const dashes = place + earlier + Math.floor(earlier / DASHES.length);
    return { stroke: shades[earlier % shades.length], strokeDasharray: DASHES[dashes % DASHES.length] };
  });
}
