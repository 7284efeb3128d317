/** The AMPL, GAMS and MATLAB files of an import are read together: one may declare or change another's data. */
import { type Contents, joinContents, unlessIgnored } from "../blocks/block";
import type { Report } from "../report";
import { readAmpl } from "./ampl";
import { contentsOf } from "./contents";
import { readGams } from "./gams";
import { isAmpl, isAmplModel, isGams } from "./includes";
import { holdsBareMatrices, readMatrices } from "./matlab";
import { copyOf, emptyModelData } from "./model-data";

export interface ModelFile {
  name: string;
  text: string;
}

export const isModel = ({ name, text }: ModelFile): boolean => isAmpl(name, text) || isGams(name, text);

export function readModels(files: readonly ModelFile[], report: Report): Contents {
  let data = emptyModelData();
  const modelsFirst = files.toSorted((a, b) => Number(isAmplModel(b.name)) - Number(isAmplModel(a.name)));
  const unreadable = modelsFirst.map(({ name, text }) =>
    unlessIgnored({ file: name, rows: [] }, () => {
      // A file with a fault leaves nothing behind.
      const extended = copyOf(data);
      const isMatlab = holdsBareMatrices(text) && !isAmplModel(name);
      (isMatlab ? readMatrices : isAmpl(name, text) ? readAmpl : readGams)(name, text, extended);
      data = extended;
      return joinContents([]);
    }),
  );
  return joinContents([contentsOf(data, report), ...unreadable]);
}
