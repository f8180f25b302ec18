/** Checks the places where a plugin saw that a claim might pass by accident. */
import { find, map, rest, slice, split } from "../../built-ins";
import { guardsIn, hasGuards, splitSite, type GuardKind } from "../../protocol";
import type { Evaluation } from "../shared/claims";
import { oneLine } from "../shared/one-line";
import { RULES, type Rule } from "./rules";

interface Guard {
  rule: Rule;
  start: number;
  end: number;
  /** 0 stands for a part that is not recorded. */
  slots: number[];
}

const LONGEST_QUOTE = 80;

export function quote(source: string): string {
  const characters = [...oneLine(source)];
  return characters.slice(0, LONGEST_QUOTE).join("") + (characters[LONGEST_QUOTE] ? "…" : "");
}

/** A claim in a loop brings the same site each time. */
const known = Object.create(null) as Record<string, Guard[]>;

const guardsOf = (site: string): Guard[] => (known[site] ??= map(guardsIn(site), readGuard));

function readGuard(text: string): Guard {
  const fields = split(text, " ");
  const [start, end, ...slots] = map(rest(fields, 1), Number) as [number, number];
  return { rule: RULES[fields[0] as GuardKind], start, end, slots };
}

const valueAt = (slot: number | undefined, record: unknown[] | undefined): unknown =>
  slot ? record?.[slot] : undefined;

const mayApply = ({ rule, slots }: Guard, record: unknown[] | undefined): boolean =>
  rule.concerns?.(valueAt(slots[0], record)) ?? true;

/** True when a glance shows that no guard applies, as it does for most calls. */
export function isClear(site: string, record: unknown[] | undefined): boolean {
  if (!hasGuards(site)) return true;
  for (const guard of guardsOf(site)) if (mayApply(guard, record)) return false;
  return true;
}

const valuesOf = ({ slots }: Guard, { record }: Evaluation): unknown[] =>
  map(slots, (slot) => valueAt(slot, record));

const textOf = ({ start, end }: Guard, { claim }: Evaluation): string =>
  slice(splitSite(claim.site!).source, start, end);

function applies(guard: Guard, evaluation: Evaluation): boolean {
  const { rule, slots } = guard;
  const { claim, record, threw, value } = evaluation;
  // What a claim threw says more than most guards.
  if (threw && rule !== RULES.matcher) return false;
  if (rule.isOnlyForPasses && Boolean(value) !== claim.verb.wants) return false;
  if (!mayApply(guard, record)) return false;
  return (
    rule.applies?.(valuesOf(guard, evaluation), evaluation, slots, textOf(guard, evaluation)) ??
    true
  );
}

/** What the first guard that applies has to say. */
export function guardRefusal(site: string, evaluation: Evaluation): string | undefined {
  const guard = hasGuards(site) && find(guardsOf(site), (each) => applies(each, evaluation));
  if (!guard) return undefined;
  const text = quote(textOf(guard, evaluation));
  return guard.rule.says(text, evaluation.claim.verb.name, valuesOf(guard, evaluation));
}

/** True for `isReady() || other`: the block's promise is no verdict to wait for, but a condition. */
export function returnsCondition(evaluation: Evaluation): boolean {
  const { claim, record, value } = evaluation;
  if (claim.site === undefined || !hasGuards(claim.site)) return false;
  return guardsOf(claim.site).some(
    (guard) =>
      guard.rule === RULES.condition &&
      valueAt(guard.slots[0], record) === value &&
      applies(guard, evaluation),
  );
}
