# judge/matchers/sealed.ts
sealed/wrong: That is not the right answer. This check does not show what it expects.
sealed/digits: "Numbers are rounded to {digits, count} significant {digits, plural, one {digit} other {digits}} before they are compared."

# report/document/bonus.ts
bonus/heading: Bonus
bonus/optional: These are optional. Leaving them out costs you nothing.
bonus/summary: "{hasEarned, select, true {The score includes a bonus of {earned}, out of {offered}.} other {The optional bonus is worth {offered}, and the score includes none of it.}}"
bonus/score: "{score, verbatim} bonus"
bonus/name: "{name, verbatim} ({isEarned, select, true {bonus} other {bonus, not earned}})"
bonus/mark: Bonus
bonus/given: "{points} extra"
bonus/open: "a bonus of {points}, {status, select, undefined {marked by hand} other {not marked yet}}"
bonus/pass-mark: The score is {score, verbatim}. To pass, every check must pass, and bonus points do not replace that.

# report/document/marks.ts: what the final grade will count too
later/score: "{score, verbatim} points so far"
later/hidden: "Your final grade will also count {count, count} hidden {count, plural, one {check} other {checks}}, worth {points}{bonus, select, undefined {} other { and a bonus of {bonus}}}. Only your instructor runs {count, plural, one {it} other {them}}."
later/marks: Those marks will count in your final grade.
