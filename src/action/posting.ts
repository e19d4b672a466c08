import { info, setOutput, summary, warning } from "@actions/core";
import { context } from "@actions/github";
import { defaults } from "@actions/github/lib/utils";
import { exitCodeOf, exitCodes, messageOf } from "../base/errors.ts";
import { code, type Prose, shorten } from "../base/prose.ts";
import { compareWithLast } from "../github/changes.ts";
import type { CommentRequest } from "../github/comment.ts";
import { type CommentState, writeMarker } from "../github/marker.ts";
import { publishComment } from "../github/publish.ts";
import type { CheckedCommit } from "../github/pull-request.ts";
import { renderComment } from "../report/comment.ts";
import { dotted, paragraph, present } from "../report/document/document.ts";
import { writeMarkdown } from "../report/markdown.ts";
import { inWords, words } from "../report/messages/words.ts";
import { printable } from "../report/printable.ts";
import type { Report } from "../report/report-schema.ts";
import type { Exercise } from "./inputs.ts";

/** The text of a run's comment and of its job summary. */
export interface Posting {
  /** The comment, given the state of the one it replaces. `undefined` keeps the existing comment. */
  comment(last: CommentState | undefined): string | undefined;
  summary(notices: Prose[]): string;
}

/** GitHub drops a summary of more than 1 MiB. */
const SUMMARY_BYTES = 1_000_000;

function linksTo({ repository, commit, run }: CheckedCommit, { path }: Exercise) {
  const home = `${context.serverUrl}/${repository.owner}/${repository.repo}`;
  const folder = path?.split("/").map(encodeURIComponent).join("/");
  return {
    commit: { sha: commit, url: `${home}/commit/${commit}` },
    blobUrl: folder === undefined ? undefined : `${home}/blob/${commit}/${folder}`,
    runUrl: `${home}/actions/runs/${run}`,
  };
}

export function gradePosting(report: Report, subject: CheckedCommit, exercise: Exercise): Posting {
  const { commit, blobUrl } = linksTo(subject, exercise);
  // Without a title, two exercises on one pull request would look the same.
  const titled = report.title || !exercise.path ? report : { ...report, title: exercise.path };
  return {
    comment(last) {
      const { graded, changes } = compareWithLast(report, subject.commit, last?.graded);
      const marker = writeMarker(exercise.identity, { ...subject, graded });
      return renderComment(titled, { marker, commit, blobUrl, changes });
    },
    summary: (notices) => renderComment(titled, { commit, blobUrl, notices, limit: SUMMARY_BYTES }),
  };
}

export const blameOf = (fault: unknown): Prose =>
  words(exitCodeOf(fault) === exitCodes.usage ? "action/set-up-wrongly" : "action/checker-failed");

export function faultPosting(fault: unknown, subject: CheckedCommit, exercise: Exercise): Posting {
  const { commit, runUrl } = linksTo(subject, exercise);
  const write = (notices: Prose[]): string =>
    writeMarkdown([
      {
        kind: "heading",
        level: 1,
        line: present(words("action/not-checked"), exercise.path && `· ${code(exercise.path)}`),
      },
      paragraph(blameOf(fault)),
      { kind: "code", language: "text", text: shorten(messageOf(fault), 5000) },
      ...notices.map((notice) => paragraph(notice)),
      paragraph(
        dotted(
          { text: words("action/commit", { sha: commit.sha.slice(0, 7) }), url: commit.url },
          { text: words("action/log"), url: runUrl },
        ),
      ),
    ]);
  return {
    comment(last) {
      // A repeated run that fails keeps the grade that the same commit already has.
      if (last?.commit === commit.sha && last.graded?.commit === commit.sha) return undefined;
      return `${writeMarker(exercise.identity, { ...subject, graded: last?.graded })}\n${write([])}\n`;
    },
    summary: write,
  };
}

/** Replaces this step's summary. A runner without summaries still gets the rest. */
export async function writeSummary(posting: Posting, notices: Prose[] = []): Promise<void> {
  try {
    await summary.emptyBuffer().addRaw(posting.summary(notices)).write({ overwrite: true });
  } catch (error) {
    info(printable(`The job summary could not be written: ${messageOf(error)}`));
  }
}

interface CommentDestination extends Omit<CommentRequest, "compose"> {
  token: string;
  /** Open the Feedback pull request if there is none. */
  mayOpen: boolean;
  signal: AbortSignal;
}

/** Comments, or says in the summary and the log why not. */
export async function postComment(posting: Posting, destination: CommentDestination): Promise<void> {
  const { token, signal, mayOpen, ...request } = destination;
  const connection = { token, signal, apiUrl: context.apiUrl, fetch: defaults.request?.fetch ?? fetch };
  const posted = await publishComment(connection, { ...request, compose: posting.comment }, { mayOpen });
  if ("reason" in posted) {
    const line = inWords(posted.reason);
    (posted.isExpected ? info : warning)(printable(line));
    return writeSummary(posting, [line]);
  }
  setOutput("comment-url", posted.url);
  if (!posted.isSuperseded) return info(printable(words("action/comment-at", posted)));
  const line = words("action/superseded");
  info(line);
  return writeSummary(posting, [line]);
}
