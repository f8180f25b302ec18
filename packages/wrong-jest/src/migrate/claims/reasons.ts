/** Why an `expect` is left as it is. The keys are in `--json`, and the texts in the summary. */
export const REASONS = {
  snapshot: "a snapshot",
  custom: "a custom matcher, or one of jest-dom's",
  chai: "a chain of chai's",
  foreign: "an expect that may not be the runner's own",
  variant: "expect.soft or expect.poll",
  "no-claim": "a matcher that has no claim in the table",
  "no-matcher": "no matcher is called, so it checks nothing",
  arguments: "arguments that the table has no claim for",
  "loose-not": "under .not, where the claim's stricter equality would pass more often",
  "unknown-type": "the matcher checks a type, and no short claim does",
  "any-undefined": "the claim could not tell a missing promise from undefined",
  "cannot-fail": "it cannot fail",
  unawaited: "it waits for a promise, and nothing waits for it",
  "value-used": "its value may be used",
  caught: "its failure is caught or expected",
  nested: "it holds another assertion",
  "no-room": "a .rejects with no room for a statement before it",
  "mock-factory": "in a mock's factory, which cannot use imports",
  automock: "automock would mock Wrong too",
  "in-source": "in a source file, which should not import Wrong",
  order: "the claim would evaluate its parts in another order",
  yield: "a yield, which cannot move into a block",
  comment: "a comment that the claim has no place for",
  typed: "a type argument, whose check would be lost",
  directive: "a comment such as @ts-expect-error, which covers only one line",
  shadowed: "the claim needs a global that the file redefines",
} as const;

export type Reason = keyof typeof REASONS;

/** Stops the conversion of one statement. It is no Error, because a stack takes time to make. */
export class Left {
  constructor(readonly reason: Reason) {}
}

export function leave(reason: Reason): never {
  throw new Left(reason);
}
