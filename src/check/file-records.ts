import { explainCell } from "../judge/judge.ts";
import type { Context } from "../judge/verdict.ts";
import { type Check, isProtected, isTestCode, type Manifest, type Task } from "../manifest/manifest.ts";
import type { Exhibits, ShownPicture } from "../report/exhibits.ts";
import { worded, wordedNotes } from "../report/messages/feedback.ts";
import { translated } from "../report/messages/words.ts";
import type { FileReport } from "../report/report-schema.ts";
import type { Loading, Observation, Step } from "../run/observation.ts";
import type { Drawn } from "../run/pictures.ts";
import { totalUsage } from "../run/protocol/step.ts";
import type { StudentFiles } from "../run/submission/student-files.ts";

const MOST_PICTURES = 24;

/** What the visible checks showed of each file, apart from their verdicts. */
export class FileRecords {
  readonly #context: Context;
  readonly #manifest: Manifest;
  readonly #runs = new Map<string, { loading?: Loading; steps: Step[] }>();
  readonly #files = new Set<string>();
  readonly #pictures = new Map<string, ShownPicture>();
  /** The checks that judged a plot. */
  readonly #viewers = new Set<Check>();

  constructor(context: Context, manifest: Manifest) {
    this.#context = context;
    this.#manifest = manifest;
  }

  enterPictures({ pictures, job, areEarlier }: Drawn): void {
    const isCall = job && !areEarlier && job.check.kind !== "run";
    for (const picture of pictures) {
      const content = picture.png ?? JSON.stringify(picture.sketch);
      const known = this.#pictures.get(content);
      if (!known && this.#pictures.size >= MOST_PICTURES) continue;
      const shown = known ?? {
        ...picture,
        checks: [],
        call: isCall ? (translated(job.check.title) ?? job.check.name) : undefined,
      };
      this.#pictures.set(content, shown);
      if (job && (isCall || this.#viewers.has(job.check)))
        shown.checks.push({ task: job.task.id, index: job.task.checks.indexOf(job.check) });
    }
  }

  enter({ file }: Task, check: Check, { loading, step, profile, plots }: Observation): void {
    if (Array.isArray(plots) && plots.length > 0) this.#viewers.add(check);
    // The instructor's files are never listed: a file of visible tests may hold hidden ones too.
    if (!("isOwn" in check) || check.isOwn)
      for (const line of [...(step?.usage.hotLines ?? []), ...(profile?.lines ?? [])])
        if (!isProtected(this.#manifest, line.file) && !isTestCode(line.file)) this.#files.add(line.file);
    if (!file) return;
    this.#files.add(file);
    const steps = loading?.import
      ? [loading.import]
      : (loading?.cells ?? (step && check.kind === "run" ? [step] : []));
    if (steps.length > (this.#runs.get(file)?.steps.length ?? 0)) this.#runs.set(file, { loading, steps });
  }

  reports(): FileReport[] {
    return [...this.#runs].map(([file, { loading, steps }]) => {
      const cells = loading?.cells.map((cell) => {
        const feedback = explainCell(cell, loading, { ...this.#context, file });
        return { cell: cell.cell, usage: cell.usage, feedback: feedback && worded(feedback) };
      });
      return {
        file,
        usage: totalUsage(steps.map(({ usage }) => usage)),
        cells: cells?.length ? cells : undefined,
        notes: loading && wordedNotes(steps.flatMap((step) => step.notes)),
      };
    });
  }

  exhibits(files: StudentFiles): Exhibits {
    return {
      pictures: [...this.#pictures.values()],
      sources: [...this.#files].flatMap((file) => files.sourcesOf(file)),
    };
  }
}
