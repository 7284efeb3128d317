/** Opens what `study` returned in a program, or printed with `--json`. */

import { UserError } from "../../../case/localized";
import { fingerprint } from "../../../formats/project/checksum";
import { readStudyFile } from "../../../study/study-file";
import { verifyRuns } from "../../../study/verify";
import { showToast } from "../../kit";
import { poolUntil } from "../../state/engine";
import { newId } from "../../state/ids";
import { createJob } from "../../state/job";
import { navigate } from "../../state/route";
import { useStudies, withRuns } from "../../state/studies";

const verifying = createJob<{ name: string }>();

export async function importStudy(name: string, value: unknown): Promise<void> {
  const { spec, runs: claimed } = readStudyFile(value);
  const hide = showToast({
    sticky: true,
    text: { en: `${name}: evaluating its plans again…`, pt: `${name}: avaliando seus planos de novo…` },
    action: { label: { en: "Cancel", pt: "Cancelar" }, run: verifying.stop },
  });
  await verifying.start({ name }, async ({ signal }) => {
    const pool = poolUntil(signal);
    const { runs, verification } = await verifyRuns(spec, claimed, (plan) =>
      pool.run((worker) => worker.evaluate(spec.network, spec.model, plan), signal),
    );
    const head = { id: newId(), createdAt: Date.now(), spec, status: "stopped" as const, error: null };
    const study = withRuns({ ...head, imported: verification }, runs);
    const content = (record: typeof study): string =>
      fingerprint([record.spec, record.runs, record.imported]);
    const known = useStudies
      .getState()
      .records.find((other) => other.imported && content(other) === content(study));
    if (!known) useStudies.put([study]);
    useStudies.select((known ?? study).id);
    navigate("compare");
  });
  hide();
  const { error } = verifying.getState();
  if (error) throw new UserError(error);
}
