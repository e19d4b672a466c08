// A bonus that was missed is no failure, so it stands apart from the problems.

import { type Message, msg } from "../../base/message.ts";
import { words } from "../messages/words.ts";
import type { Problem } from "../problems.ts";
import type { Report } from "../report-schema.ts";
import { bonusOf, formatScore, shownName } from "../score.ts";
import {
  type Block,
  dotted,
  fold,
  heading,
  type Line,
  list,
  paragraph,
  present,
  strong,
} from "./document.ts";
import { problemBlocks } from "./failure.ts";
import { placeLink, pointsNoun, printableCode, signOf } from "./wording.ts";

export function bonusSummary(report: Report): Message | false {
  const { score, maxScore } = bonusOf(report.tasks);
  const facts = { hasEarned: score > 0, earned: pointsNoun(score), offered: pointsNoun(maxScore) };
  return maxScore > 0 && msg("bonus/summary", facts);
}

export function bonusTitle([{ check, test, feedback }]: Problem): Line {
  return dotted(
    strong(`${signOf("skipped")} ${shownName(check)}`),
    test !== undefined && printableCode(test),
    words("bonus/score", { score: formatScore(check) }),
    feedback?.place && placeLink(feedback.place),
  );
}

export function bonusSection(missed: Problem[], most: number): Block[] {
  const explained = missed.slice(0, most).flatMap(([first, ...alike]) => {
    const others = list(alike.map((each) => bonusTitle([each])));
    return fold(bonusTitle([first]), [...problemBlocks([first]), ...others]);
  });
  return present(
    missed.length > 0 && [heading(words("bonus/heading")), paragraph(words("bonus/optional"))],
    explained,
    list(missed.slice(most).map(bonusTitle)),
  );
}
