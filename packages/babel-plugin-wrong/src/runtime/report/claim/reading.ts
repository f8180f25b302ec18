/** Decides what an evaluation's report is about: which claim to quote, and which parts to list. */
import type { Evaluation } from "../../shared/claims";
import { isProxy } from "../../shared/platform";
import { kindOf } from "../../values/kinds";
import { blame, blameInBody } from "./blame";
import { fillImplied } from "./implied";
import { readParts, type Part } from "./parts";

export interface Reading {
  claim: Part;
  /** Each is listed with all that is inside it. */
  roots: Part[];
  /** `part` is absent when a statement of the block threw. */
  thrown?: { error: unknown; part?: Part };
}

/** There is no reading of a claim that no plugin rewrote. */
export function readEvaluation(evaluation: Evaluation, isUnfinished = false): Reading | undefined {
  const { claim, record, threw, value } = evaluation;
  if (claim.site === undefined) return undefined;
  const root = readParts(claim.site, record);
  const returns = root.children.filter((child) => child.role === "return");
  const result = root.kind === "body" ? returns.findLast((each) => each.ran) : root;

  // What a block returned may have been a promise. Its outcome is the claim's.
  const isPromise = result && !isProxy(result.value) && kindOf(result.value) === "sealed";
  if (result && (!threw || result === root || isPromise)) {
    result.ran = !threw && !isUnfinished;
    result.value = value;
  }
  fillImplied(root);
  if (threw || isUnfinished) {
    const broken = root.kind === "body" ? (isPromise ? result : blameInBody(root)) : root;
    const only = returns.length === 1 && returns[0]!.kind !== "literal" ? returns[0] : undefined;
    return {
      claim: root.kind === "body" ? (only ?? root) : root,
      roots: broken ? [broken] : [],
      thrown: threw ? { error: value, part: broken && blame(broken, value) } : undefined,
    };
  }
  if (!result) return { claim: root, roots: [] };
  const isBare = result !== root && result.kind === "literal";
  return { claim: isBare ? root : result, roots: explainReturn(result) };
}

/** A returned expression explains itself, but `return false` needs the step that led to it. */
export function explainReturn(returned: Part): Part[] {
  if (returned.kind !== "literal" || !returned.parent) return [returned];
  const before = returned.parent.children.filter((each) => each.end <= returned.start && each.ran);
  return [...before.slice(-1), returned];
}
