import { test } from "@jest/globals";
import { misuse, readTargetedClaim, stackOf, type Verb } from "babel-plugin-wrong/internal/checks";
import { currentBlock } from "./current-block";

const VERB: Verb = {
  name: "check",
  wants: true,
  called: check,
  setUpHint:
    "To see the parts, write the block in the call, check(target, (it) => claim), " +
    "in a file that Wrong's transformer compiles.",
};

/** Defines a test that is named by its claim, and reports the claim's parts when it fails. */
export function check<Target>(target: Target, block: (it: Target) => unknown): void;
export function check(...args: unknown[]): void {
  const claim = readTargetedClaim(VERB, args);
  if (!claim) {
    throw misuse(
      check,
      "check needs a target and an ordinary function of it: check(target, (it) => claim).",
    );
  }
  const { children } = currentBlock(check);
  const origin = stackOf(check);
  test(claim.text, () => claim.judge(origin));
  // Jest reads a test's place from this error, which would point to the line above.
  const defined = children.at(-1);
  if (defined?.type === "test") defined.asyncError = origin;
}
