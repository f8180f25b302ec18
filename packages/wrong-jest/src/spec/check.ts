import { test } from "@jest/globals";
import { MARK, splitSite } from "babel-plugin-wrong/internal/protocol";
import { misuse, originOf, type Origin } from "babel-plugin-wrong/internal/runtime/error";
import {
  readSite,
  type Block,
  type Claim,
  type Verb,
} from "babel-plugin-wrong/internal/runtime/judge/claim";
import { evaluate, isPending, settle } from "babel-plugin-wrong/internal/runtime/judge/evaluate";
import { conclude } from "babel-plugin-wrong/internal/runtime/judge/judge";
import { refusalToRun, textOf } from "babel-plugin-wrong/internal/runtime/judge/refusals";
import { state } from "babel-plugin-wrong/internal/runtime/state";
import { currentBlock } from "./defining";

type OneLine = typeof import("babel-plugin-wrong/internal/runtime/report/claim/one-line");

const VERB: Verb = {
  name: "check",
  wants: true,
  entry: check,
  setUpHint:
    "To see the parts, write the block in the call, check(target, (it) => claim), " +
    "in a file that Wrong's transformer compiles.",
};

/** Defines a test that is named by its claim, and reports the claim's parts when it fails. */
export function check<Target>(target: Target, block: (it: Target) => unknown): void;
export function check(...args: unknown[]): void {
  const [target, block] = args as [unknown, Block];
  const usage =
    "check needs a target and an ordinary function of it: check(target, (it) => claim).";
  if (typeof block !== "function" || (args.length > 2 && !String(args[2]).startsWith(MARK))) {
    throw misuse(check, usage);
  }
  const claim: Claim = {
    verb: VERB,
    block,
    site: readSite(VERB, args.length, args[2]),
    plain: undefined,
    explanation: undefined,
    record: undefined,
    isMadeElsewhere: false,
  };
  if (refusalToRun(claim, 1)) throw misuse(check, usage);

  const { children } = currentBlock(check);
  const origin = originOf(check);
  test(nameOf(block, claim.site), () => judgeOf(target, claim, origin));
  // Jest reads a test's place from this error, which would point to the line above.
  const defined = children.at(-1);
  if (defined?.type === "test") defined.asyncError = origin;
}

function judgeOf(target: unknown, claim: Claim, origin: Origin): Promise<void> | undefined {
  state.host.count(1, 0);
  const block: Block = (...record) => claim.block!(target, ...record);
  const evaluation = { ...evaluate({ ...claim, block }), claim };
  if (!isPending(evaluation)) return void conclude(evaluation, origin);
  return settle(evaluation).then((settled) => conclude(settled, origin));
}

function nameOf(block: Block, site: string | undefined): string {
  const source = site ? splitSite(site).source : block.name || textOf(block);
  if (!/[^\S ]| {2}|\/[/*]/.test(source)) return source;
  const { oneLine } =
    require("babel-plugin-wrong/internal/runtime/report/claim/one-line") as OneLine;
  return oneLine(source);
}
