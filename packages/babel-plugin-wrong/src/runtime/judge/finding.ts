/** The door for checks that are given values rather than a claim, such as `should(a).equal(b)`. */
import { AssertionFailedError, originOf, type Origin } from "../error";
import { state } from "../state";
import type { Block, Claim } from "./claim";
import { errorOf, fail, say, write } from "./fail";
import { watch } from "./judge";

export interface Named {
  /** Stands for the value where that is too long to print. */
  name: string;
  value: unknown;
}

/** Text, a value, or a function to quote. */
export type Word = string | Named | { block: Block };

/** What a check found. Nothing in it is printed until a report is needed. */
export interface Finding {
  /** What follows "Expected". */
  words: Word[];
  /** Truthy when the words are true. */
  result?: unknown;
  /** With this, the formatters are asked about the operands. */
  comparison?: { operator: string; operands: unknown[] };
  /** Listed as `NAME is VALUE`. */
  facts?: Named[];
  /** Listed as `it raises …`. Unless it is what was looked for, the check fails either way round. */
  thrown?: { error: unknown; isSought: boolean };
  /** Why the check cannot be judged, and the remedy. */
  refusal?: string;
}

export type Asked = Pick<Claim, "verb" | "explanation">;

/** Counts a check and passes or fails it. Returns the error that it looked for, if there is one. */
export function judgeFinding(asked: Asked, found: Finding | Promise<Finding>): unknown {
  state.host.count(1, 0);
  if (!(found instanceof Promise)) return conclude(asked, found);
  const origin = originOf(asked.verb.entry);
  const verdict = found.then((finding) => conclude(asked, finding, origin));
  return watch(verdict as Promise<void>, origin);
}

function conclude(asked: Asked, finding: Finding, origin?: Origin): unknown {
  const { words, result, thrown, refusal } = finding;
  const { wants, entry } = asked.verb;
  const isBroken = thrown?.isSought === false;
  if (!isBroken && !refusal && Boolean(result) === wants) {
    state.host.count(0, 1);
    if (state.settings.verbose) say((reports, context) => reports.held(asked, finding, context));
  } else if (isBroken && thrown.error instanceof AssertionFailedError) {
    fail(thrown.error);
  } else {
    const plain = (word: Word): string =>
      typeof word === "string" ? word : "name" in word ? word.name : "the block";
    const written = write(
      (reports, context) => reports.unmet(asked, finding, context),
      () => `${wants ? "Expected" : "Didn't expect"} ${words.map(plain).join("")}`,
    );
    fail(errorOf(written, origin ?? originOf(entry), thrown && { cause: thrown.error }));
  }
  return thrown?.error;
}
