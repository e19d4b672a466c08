// The hidden first line of a comment: whose feedback it is, and what the next run needs to know.
import { createHash } from "node:crypto";

export interface CommentState {
  /** The run that wrote the comment, and the commit that it was about. */
  run: number;
  commit: string;
  /** The last commit that got a grade, which is an earlier one after a fault. */
  graded?: { commit: string; checks: string };
}

const STATE =
  /^v1 run=(\d{1,15}) commit=([0-9a-f]{40,64})(?: graded=([0-9a-f]{40,64}) checks=([0-9a-zPFXB]*))? -->/;

/** Digits and small letters only, so that it can never end an HTML comment. */
export function shortHash(text: string, length: number): string {
  const digest = createHash("sha256").update(text).digest().readBigUInt64BE();
  return digest.toString(36).padStart(length, "0").slice(-length);
}

/** How every comment on this exercise starts, in every release. */
export function markerStart(exercise: string): string {
  return `<!-- exercise-checker ${shortHash(exercise, 10)} `;
}

export function writeMarker(exercise: string, { run, commit, graded }: CommentState): string {
  const results = graded ? ` graded=${graded.commit} checks=${graded.checks}` : "";
  return `${markerStart(exercise)}v1 run=${run} commit=${commit}${results} -->`;
}

/** Anyone who can push can edit a comment, so a damaged state or a later format counts as none. */
export function readMarker(exercise: string, body: string): CommentState | undefined {
  const start = markerStart(exercise);
  const [, run, commit, graded, checks = ""] =
    (body.startsWith(start) && STATE.exec(body.slice(start.length))) || [];
  if (!commit) return undefined;
  return { run: Number(run), commit, ...(graded && { graded: { commit: graded, checks } }) };
}
