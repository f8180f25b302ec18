import { test } from "@jest/globals";
import { misuse, readTargetedClaim, stackOf, type Verb } from "babel-plugin-wrong/internal/checks";
import { setOrigin, testsAddedTo } from "../jest-internals/test-tree";
import { currentBlock } from "./current-block";

const VERB: Verb = {
  name: "check",
  wants: true,
  called: check,
  setUpHint: "To see the parts, write the block in the call: check(target, (it) => claim).",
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
  const origin = stackOf(check);
  const added = testsAddedTo(currentBlock(check), () =>
    test(claim.text, () => claim.judge(origin)),
  );
  // Otherwise Jest would give the line above as the test's place.
  for (const each of added) setOrigin(each, origin);
}
