// Under a due date the best commit counts. This finds those that can be the best, whatever the penalty and marks.
import { isDeepStrictEqual } from "node:util";
import { hasEveryPoint, samePoints } from "../report/score.ts";
import type { Result, Version } from "./records.ts";

/** A commit after a run without diagnosis. */
export interface TriedCommit {
  version: Version;
  /** Of the released manifest, which only `release --update` changes. */
  manifestDigest: string;
}

/** How many versions of the student's answers are tried. */
export const MOST_VERSIONS = 100;

const scoreOf = ({ version }: TriedCommit): number => version.report?.score ?? 0;

const earnsAsMuch = (one: TriedCommit, other: TriedCommit): boolean =>
  scoreOf(one) > scoreOf(other) || samePoints(scoreOf(one), scoreOf(other));

const hasSameAnswers = (one: Version, other: Version): boolean =>
  isDeepStrictEqual(one.answers, other.answers);

const isInTime = ({ version }: TriedCommit, due: string): boolean => (version.submitted ?? "") <= due;

/** No older commit passes more checks in time than this one. */
export const passesInTime = (tried: TriedCommit, due: string): boolean =>
  isInTime(tried, due) && (!tried.version.report || hasEveryPoint(tried.version.report));

/** No older commit can earn more than this one. An older written answer can, because a mark belongs to one version. */
export const isUnbeatable = (tried: TriedCommit, due: string): boolean =>
  passesInTime(tried, due) && !tried.version.answers;

/** The marker never sees such a commit, so its digests are enough. */
const withoutTexts = ({ answers, code, ...version }: Version): Version => ({
  ...version,
  answers: answers?.map((answer) => ({ ...answer, parts: [] })),
  code: code?.map((each) => ({ ...each, sources: [] })),
});

/**
 * Sorts `all`, which starts with the latest and goes back in time. The `contenders` earn the most by their checks
 * and dates. Each of the `outscored` may still hold work that was marked under an earlier due date.
 */
export function sortCommits(all: TriedCommit[], due: string): Record<"contenders" | "outscored", Version[]> {
  // The starter stays the starter when the instructor commits feedback or a newer manifest beside it.
  const starters = all.filter(({ version }) => version.isEmpty).map(({ version }) => version.answersDigest);
  const tried = all.map(({ version, ...rest }): TriedCommit => {
    const isEmpty = version.isEmpty || (!version.isDoubted && starters.includes(version.answersDigest));
    return { ...rest, version: { ...version, isEmpty: isEmpty || undefined } };
  });
  const lastInTime = tried.find((each) => isInTime(each, due));
  const finals = tried.filter(
    (each, at) => at === 0 || each === lastInTime || each.manifestDigest !== tried[at - 1]?.manifestDigest,
  );
  const isNeedless = (each: TriedCommit, at: number): boolean => {
    if (isInTime(each, due))
      return tried.slice(0, at).some((newer) => isInTime(newer, due) && earnsAsMuch(newer, each));
    // An attempt that earns nothing is still more than the starter: the instructor may give it points.
    const isMoreThan = (older: TriedCommit) => older.version.isEmpty && !each.version.isEmpty;
    return (
      !(at === 0 && each.version.isDoubted) &&
      tried
        .slice(at + 1)
        .some(
          (older) =>
            earnsAsMuch(older, each) && hasSameAnswers(older.version, each.version) && !isMoreThan(older),
        )
    );
  };
  const needless = tried.filter(isNeedless);
  return {
    contenders: tried
      .filter((each) => !needless.includes(each))
      .map(({ version }) => ({
        ...version,
        isDraft: !finals.some((each) => hasSameAnswers(each.version, version)) || undefined,
      })),
    outscored: needless.map(({ version }) => withoutTexts(version)),
  };
}

/** The student's earlier commit whose checks give the most, if that is more than they give the latest. */
export function betterThanLatest([latest, ...earlier]: TriedCommit[]): Result["betterCommit"] {
  if (!latest) return undefined;
  const best = earlier
    .filter(({ version }) => !version.isEmpty)
    .reduce((one, other) => (earnsAsMuch(one, other) ? one : other), latest);
  return best === latest ? undefined : { commit: best.version.commit ?? "", score: scoreOf(best) };
}

/** The student's latest commit that came after the `newest` contender. The instructor's update is not their late work. */
export function needlessBefore(tried: TriedCommit[], newest?: Version): string | undefined {
  const later = tried.slice(
    0,
    tried.findIndex(({ version }) => version.commit === newest?.commit),
  );
  return later.find((each, at) => each.manifestDigest === tried[at + 1]?.manifestDigest)?.version.commit;
}
