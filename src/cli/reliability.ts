import type { Command } from "commander";
import type { Case } from "../case/model";
import { type ReliabilityFigures, reliability } from "../library/reliability";
import { RELIABILITY_PARAMETERS, TYPICAL_PARAMETER } from "../reliability/parameters";
import { describeIndices } from "../reliability/words";
import { WORKERS_PARAMETER } from "../search/parameters";
import { addParameterFlags } from "./flags";
import { addImportFlags, type ImportFlags, importOptionsFrom } from "./import-flags";
import { readCaseArgument } from "./read-case";
import { amount, columns, interruption, ProgressLine, printJson, printLines } from "./terminal";

type ReliabilityFlags = ImportFlags & {
  plan: string;
  seed: number;
  precision: number;
  typical?: boolean;
  workers?: number;
  json?: boolean;
};

const MOST_ROWS = 5;
const ENDINGS: Partial<Record<ReliabilityFigures["status"], string>> = {
  exact: "all that there are",
  limit: "the limit, reached before the precision",
  stopped: "stopped",
};

function describeFigures(network: Case, figures: ReliabilityFigures): string[] {
  const { lolp, lole, eens, buses, outages, states, status } = figures;
  const ranked = (title: string, rows: [name: string, eens: number][]): string[] => {
    const shown = rows
      .filter(([, energy]) => energy >= 0.0005)
      .sort((a, b) => b[1] - a[1])
      .slice(0, MOST_ROWS);
    const cells = shown.map(([name, energy]) => [name, amount(energy)]);
    return shown.length > 0 ? ["", ...columns([[title, "Network's EENS, MWh/yr"], ...cells])] : [];
  };
  return [
    ...describeIndices(figures).map(({ en }) => en),
    "",
    ...columns([
      ["LOLP", String(Number(lolp.toPrecision(4)))],
      ["LOLE", `${amount(lole)} h/yr`],
      ["EENS", `${amount(eens)} MWh/yr`],
      ["States", `${states}${ENDINGS[status] ? `: ${ENDINGS[status]}` : ""}`],
    ]),
    ...ranked(
      "Bus",
      buses.map((energy, bus) => [String(network.buses[bus].id), energy]),
    ),
    ...ranked(
      "Circuits out",
      outages.map((outage) => [outage.circuits || "none", outage.eens]),
    ),
  ];
}

async function reliabilityCommand(argument: string, flags: ReliabilityFlags): Promise<void> {
  const { network } = await readCaseArgument(argument, importOptionsFrom(flags));
  const { plan, seed, precision, typical, workers } = flags;
  const line = new ProgressLine();
  const onProgress = ({ states, network: part }: ReliabilityFigures): void =>
    line.show(
      () =>
        `${states} states: the network's EENS is ${amount(part.eens, 1)} MWh/yr, standard error ${amount(part.eensError, 1)}`,
    );
  const options = { seed, precision, typical, workers, signal: interruption(), onProgress };
  const result = await reliability(network, plan, options).finally(() => line.clear());
  if (flags.json) return printJson(result);
  const parts = result.stages?.map((stage) => [`In ${stage.year}:`, ...describeFigures(network, stage), ""]);
  printLines([
    ...(parts?.flat() ?? [...describeFigures(network, result), ""]),
    ...(result.assumptions ?? []).map((text) => `Assumed: ${text}`),
  ]);
}

export function addReliabilityCommand(program: Command): void {
  const command = program
    .command("reliability")
    .description("estimate a plan's loss of load and energy not supplied")
    .argument("<case>", "a built-in case (see `aga-pet cases`), a file or a folder, with outage data")
    .option("--plan <plan>", 'The new circuits, such as "2-6x4 3-5 4-6x2".', "")
    .option("--typical", TYPICAL_PARAMETER.help.en)
    .option("--json", "Print the result as JSON.")
    .action(reliabilityCommand);
  addImportFlags(addParameterFlags(command, { ...RELIABILITY_PARAMETERS, workers: WORKERS_PARAMETER }));
}
