/** The kinds of stored work. Autosave, other tabs, the project file and My work all follow this table. */
import { readAssignmentRecord, storedAssignment } from "../../../assignment/record";
import type { Language, Localized } from "../../../case/localized";
import { costUnitOf, listedCost } from "../../../case/objective";
import { totalRuns } from "../../../study/spec";
import { useAlgorithms } from "../../state/algorithms";
import { useAssignments } from "../../state/assignments";
import type { Collection } from "../../state/collection";
import { useProofs } from "../../state/proofs";
import { navigate } from "../../state/route";
import { useRuns } from "../../state/runs";
import { deleteStudy, type StudyRecord, useStudies } from "../../state/studies";
import { useSweeps } from "../../state/sweeps";
import { askWhatIf } from "../../state/what-if";
import { adoptSpec } from "../../state/workspace";
import type { Voice } from "../runs/differences";
import { caseLabel, deleteRun, plainName, runNames } from "../runs/naming";
import { algorithmRow, mergeAlgorithm, readAlgorithmRecord } from "./algorithms";
import { deleteCase, isOpen, openSavedCase, receiveCases, renameCase, useCases } from "./cases";
import { type Item, readProof, readRun, readSavedCase, readStudy, readStudyHead, readSweep } from "./items";
import { mergeAssignment } from "./merge-assignments";
import type { Row } from "./row";
import { receiveStudies, studyItems } from "./study-records";

export interface Kind<Entry = { id: string }> {
  /** Its list in a project file. */
  list: string;
  nouns: Record<Language, [one: string, many: string]>;
  store: Collection<Entry>;
  /** From a project file or a record. Throws a `UserError` for what is damaged. */
  read(value: unknown): Entry;
  /** Default: the entry as it is. */
  write?(entry: Entry): object;
  /** What makes an imported entry one that is already here. Default: all but its id. */
  contentOf?(entry: Entry): object;
  /** In place of that rule. Returns whether anything was new. */
  merge?(incoming: Entry): boolean;
  /** For an entry that is stored in parts: its own record, and the records that `before` lacks. */
  parts?: { read(value: unknown): object; of(entry: Entry, before?: Entry): Item[] };
  /** Takes what the database holds. Default: into the store. */
  receive?(own: Entry[], all: Item[], reject: (item: Item, error: unknown) => void): void;
  /** A kind without it is shown elsewhere than in My work. */
  listing?: { empty: Localized; row(entry: Entry, voice: Voice): Row };
}

function kind<Entry extends { id: string }>(described: Kind<Entry>): Kind {
  return described as unknown as Kind;
}

export function counted(count: number, [one, many]: [string, string]): string {
  return `${count} ${count === 1 ? one : many}`;
}

function runsDone(done: number, total: number, { language }: Voice): string {
  return `${done} ${{ en: "of", pt: "de" }[language]} ${counted(total, KINDS.run.nouns[language])}`;
}

/** By the name under which its records are stored. */
export const KINDS: Record<string, Kind> = {
  case: kind({
    list: "cases",
    nouns: { en: ["case", "cases"], pt: ["caso", "casos"] },
    store: useCases,
    read: readSavedCase,
    contentOf: ({ experiment }) => experiment,
    receive: receiveCases,
    listing: {
      empty: {
        en: "A case appears here as soon as you edit, draw or import one.",
        pt: "Um caso aparece aqui assim que você o edita, desenha ou importa.",
      },
      row(saved, voice) {
        const { network } = saved.experiment;
        const [buses, corridors] = [network.buses.length, network.corridors.length];
        const size = {
          en: `${counted(buses, ["bus", "buses"])}, ${counted(corridors, ["corridor", "corridors"])}`,
          pt: `${counted(buses, ["barra", "barras"])}, ${counted(corridors, ["corredor", "corredores"])}`,
        };
        return {
          name: caseLabel(network, voice),
          details: [size[voice.language]],
          time: saved.savedAt,
          isOpen: isOpen(saved.id),
          open() {
            openSavedCase(saved);
            navigate("network");
          },
          rename: (name) => renameCase(saved, name),
          remove: () => deleteCase(saved),
        };
      },
    },
  }),
  run: kind({
    list: "runs",
    nouns: { en: ["run", "runs"], pt: ["execução", "execuções"] },
    store: useRuns,
    read: readRun,
    contentOf: ({ name, createdAt, spec, result }) => ({ name, createdAt, spec, result }),
    listing: {
      empty: { en: "Each run appears here when it ends.", pt: "Cada execução aparece aqui quando termina." },
      row: ({ id, createdAt, spec, result: { plans } }, voice) => ({
        name: runNames(useRuns.getState().records, voice).get(id) ?? "",
        details: [
          caseLabel(spec.network, voice),
          plainName(spec, voice.language),
          plans[0]
            ? voice.format.cost(listedCost(plans[0]), costUnitOf(spec.network, spec.model, voice.language))
            : { en: "no feasible plan", pt: "nenhum plano viável" }[voice.language],
        ],
        time: createdAt,
        open() {
          adoptSpec(spec);
          useRuns.select(id);
          navigate("optimise");
        },
        rename: (name) => useRuns.change(id, () => ({ name })),
        remove: () => deleteRun(id, voice),
      }),
    },
  }),
  study: kind<StudyRecord>({
    list: "studies",
    nouns: { en: ["study", "studies"], pt: ["estudo", "estudos"] },
    store: useStudies,
    read: readStudy,
    contentOf: ({ createdAt, spec, runs }) => ({ createdAt, spec, runs }),
    parts: { read: readStudyHead, of: studyItems },
    receive: receiveStudies,
    listing: {
      empty: { en: "Each study appears here when it starts.", pt: "Cada estudo aparece aqui quando começa." },
      row: ({ id, createdAt, spec, runs }, voice) => ({
        name: spec.name || caseLabel(spec.network, voice),
        details: [caseLabel(spec.network, voice), runsDone(runs.length, totalRuns(spec), voice)],
        time: createdAt,
        open() {
          useStudies.select(id);
          navigate("compare");
        },
        rename: (name) => useStudies.change(id, () => ({ spec: { ...spec, name } })),
        remove: () => deleteStudy(id),
      }),
    },
  }),
  sweep: kind({
    list: "sweeps",
    nouns: { en: ["sweep", "sweeps"], pt: ["varredura", "varreduras"] },
    store: useSweeps,
    read: readSweep,
    listing: {
      empty: {
        en: "Each sweep of the load growth, in What if, appears here when it starts.",
        pt: "Cada varredura do crescimento da carga, em E se, aparece aqui quando começa.",
      },
      row: ({ id, name, createdAt, spec, points }, voice) => ({
        name:
          name ||
          `${{ en: "Load growth up to", pt: "Crescimento da carga até" }[voice.language]} ${voice.format.percent(spec.growth.last / 100, 3)}`,
        details: [
          caseLabel(spec.network, voice),
          plainName(spec, voice.language),
          runsDone(points.length, spec.growth.steps + 1, voice),
        ],
        time: createdAt,
        open() {
          useSweeps.select(id);
          askWhatIf("growth");
        },
        rename: (renamed) => useSweeps.change(id, () => ({ name: renamed })),
        remove: () => useSweeps.remove(id),
      }),
    },
  }),
  algorithm: kind({
    list: "algorithms",
    nouns: { en: ["algorithm", "algorithms"], pt: ["algoritmo", "algoritmos"] },
    store: useAlgorithms,
    read: readAlgorithmRecord,
    merge: mergeAlgorithm,
    listing: {
      empty: {
        en: "To write an algorithm, choose “Write your own” in the list of algorithms of a run, a race or a study.",
        pt: "Para escrever um algoritmo, escolha “Escrever o seu” na lista de algoritmos de uma execução, corrida ou estudo.",
      },
      row: algorithmRow,
    },
  }),
  proof: kind({
    list: "proofs",
    nouns: { en: ["proof", "proofs"], pt: ["prova", "provas"] },
    store: useProofs,
    read: readProof,
  }),
  assignment: kind({
    list: "assignments",
    nouns: { en: ["assignment", "assignments"], pt: ["tarefa", "tarefas"] },
    store: useAssignments,
    read: readAssignmentRecord,
    write: storedAssignment,
    merge: mergeAssignment,
  }),
};

export function titleOf({ nouns }: Kind, language: Language): string {
  return nouns[language][1].replace(/^./, (letter) => letter.toUpperCase());
}
