/** The first step of a report: follows a claim's verdict in to the parts that decided it. */
import type { Comparison } from "../../shared/formatter";
import { blame, blameInBody } from "./blame";
import { operandsOf } from "./operands";
import { calledName, operandsThatRun, type Part } from "./parts";
import { explainReturn } from "./reading";
import { relationOf, type Relation } from "./relations";
import { sideOf, type Side } from "./sides";

/** A part that gave the claim its truth or falsehood, or threw, and has no such part inside it. */
export interface Decision {
  /** Absent under `should`. */
  part?: Part;
  /** The value that was tested: one side of a comparison, or else the part itself. */
  found: Side;
  wanted?: Side;
  relation?: Relation;
  /** True when the sides are equal, or what was sought is there. */
  holds?: boolean;
  /** What users' formatters are given. Absent unless there are two operands or more, all known. */
  comparison?: Comparison;
  /** The calls whose callbacks it is inside, outermost first. */
  calls: Part[];
  /** True when the claim goes on to compare the part with `true` or `false`. */
  isFlag?: boolean;
  /** True when another part could have given the same verdict, as in an `a && b` that is false. */
  isOneOfSeveral?: boolean;
  thrown?: { error: unknown };
}

export type Compared = Decision & Required<Pick<Decision, "wanted" | "relation" | "comparison">>;

export const isCompared = (decision: Decision, ...asks: Relation["asks"][]): decision is Compared =>
  decision.relation !== undefined && asks.includes(decision.relation.asks);

export const differs = (decision: Decision): decision is Compared =>
  isCompared(decision, "identity", "equality") && !decision.holds;

/** The truthiness at which each of these stops calling its callback. */
const STOPS_AT = new Map([
  ["every", false],
  ["some", true],
  ["find", true],
  ["findIndex", true],
  ["findLast", true],
  ["findLastIndex", true],
]);

/** There are several when `a || b` is false or `a && b` is true. `headline` quotes the claim. */
export function decisionsOf(part: Part, headline: string, calls: Part[] = []): Decision[] {
  if (!part.ran) return [];
  const operands = operandsThatRun(part);
  const within = (inner: Part): Decision[] => decisionsOf(inner, headline, calls);
  const isLogical = part.kind === "&&" || part.kind === "||";
  const needsAll = isLogical ? Boolean(part.value) === (part.kind === "&&") : part.kind === "!";
  if (needsAll) return operands.flatMap(within);
  if (isLogical || part.kind === "??" || part.kind === "?") {
    const deciding = part.kind === "?" ? operands : operands.slice(-1);
    return deciding.flatMap(within).map((each) => ({ ...each, isOneOfSeveral: true }));
  }

  const verdict = verdictIn(part);
  if (verdict) return within(verdict).map((each) => ({ ...each, isFlag: each.part === verdict }));
  const returned = decidingCall(part);
  if (returned) return decisionsOf(explainReturn(returned)[0]!, headline, [...calls, part]);

  const alone = { part, calls, found: sideOf(part, headline) };
  const test = part.kind === "await" ? (operands[0] ?? part) : part;
  const isCall = test.kind === "call";
  const [operator, parts] = isCall ? [calledName(test), operandsOf(test)] : [test.kind, operands];
  const isKnown = (each: Part): boolean => each.ran && !each.isSpread && each.kind !== "callback";
  if (!operator || parts.length < 2 || !parts.every(isKnown)) return [alone];
  if (!isCall && !relationOf(operator, 2, false)) return [alone];
  const sides = parts.map((each) => sideOf(each, headline));
  const isMethod = parts[0]!.parent?.kind === "callee";
  return [{ ...alone, ...compare(operator, sides, part.value, isMethod) }];
}

/** The `f(x)` of `f(x) === true`, which compares nothing that its operand has not. */
function verdictIn({ kind, children }: Part): Part | undefined {
  const isFlag = (part: Part): boolean => typeof part.value === "boolean";
  const [other, extra] = children.filter((child) => child.kind !== "const");
  const isTest = /^[=!]==?$/.test(kind) && children.length === 2 && children.every(isFlag);
  return isTest && !extra && other?.kind !== "name" ? other : undefined;
}

/** What a decision knows of an operator or a call with these operands. */
export function compare(
  operator: string,
  sides: Side[],
  result: unknown,
  isMethod: boolean,
): Partial<Decision> {
  const operands = sides.map(({ value }) => value);
  const comparison = { operator, first: operands[0], second: operands[1], operands, result };
  const relation = relationOf(operator, sides.length, isMethod);
  if (!relation) return { comparison };

  const [first, second] = sides as [Side, Side];
  const isMutual = ["identity", "equality", "distance"].includes(relation.asks);
  const isWantedFirst =
    isMutual && !relation.isPattern && first.isWrittenOut && !second.isWrittenOut;
  const [found, wanted] = relation.isReversed || isWantedFirst ? [second, first] : [first, second];
  const holds = Boolean(result) !== Boolean(relation.isNegated);
  return { comparison, relation, found, wanted, holds };
}

/** The decision of a part that threw, followed into the call of its callback that did. */
export function throwOf(part: Part, error: unknown, calls: Part[] = []): Decision {
  const body = bodyOf(part);
  const broken = body?.ran ? blameInBody(body) : undefined;
  if (broken) return throwOf(blame(broken, error), error, [...calls, part]);
  return { part, calls, found: sideOf(part, ""), thrown: { error } };
}

export const bodyOf = (call: Part): Part | undefined =>
  call.children.find((child) => child.kind === "callback")?.children[0];

/** What the callback of `every`, `some` or `find` returned on the call that ended the search. */
export function decidingCall(call: Part): Part | undefined {
  const stopsAt = STOPS_AT.get(calledName(call) ?? "");
  const returned = bodyOf(call)?.children.findLast((child) => child.role === "return" && child.ran);
  return call.ran && returned && Boolean(returned.value) === stopsAt ? returned : undefined;
}

export const headingOf = (call: Part): string =>
  `on call ${String(bodyOf(call)!.parent!.value)} of the callback:`;
