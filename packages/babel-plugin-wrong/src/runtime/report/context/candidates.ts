/** The parts inside a decision that could be context, and how each bore on it. */
import { isObject, isProxy } from "../../shared/platform";
import { kindOf } from "../../values/kinds";
import {
  calledName,
  calleeOf,
  failedSearchIn,
  isCompared,
  isNamespace,
  isRescue,
  linkBefore,
  linksOf,
  operandsThatRun,
  type Decision,
  type Part,
} from "../claim";
import { calledIn } from "../layout";
import { isMockState } from "../print";

export interface Candidate {
  part: Part;
  /** It was given to a call or an operator, had a method called, was read from, or was searched. */
  role: "input" | "receiver" | "owner" | "searched";
  /** What was made of it. */
  user: Part;
  /** 0 when `user` is a value that decided. */
  depth: number;
}

export function candidatesOf(decision: Decision): Candidate[] {
  const { part: top, found, wanted, calls } = decision;
  const candidates: Candidate[] = [];
  const searched = isCompared(decision, "item", "search")
    ? found.part
    : top && failedSearchIn(top)?.part;

  function visit(user: Part, depth: number): void {
    const source = user.kind === "await" ? undefined : linkBefore(user);
    const isMember = user.kind === "member" || user.kind === "link";
    for (const each of operandsThatRun(user)) {
      // Of an index, only a variable is worth a line.
      const isInput = isMember ? each.kind === "name" : each.kind !== "callee" && !isShifted(user);
      if (isInput && each !== source) add({ part: each, role: "input", user, depth });
    }
    if (source) add({ part: source, role: calleeOf(user) ? "receiver" : "owner", user, depth });
  }

  function add(candidate: Candidate): void {
    const { part, user, depth } = candidate;
    const { kind, value } = part;
    // What is shown as `wanted` needs no account of how it was made.
    const isWanted = part === wanted?.part && (wanted.isWrittenOut || searched === found.part);
    if (isWanted || isNamespace(part) || isRescue(part) || kind === "callback" || kind === "const")
      return;
    if (calledIn(part)) return void candidates.push(candidate);
    const isSide = part === found.part || part === wanted?.part;
    // A mock's own line says all that its list of calls would.
    const isCalls = linksOf(part)
      .slice(1, 3)
      .some((link) => isMockState(link.value));
    if (part.ran && kind !== "literal" && !isCalls && !wasChanged(part)) {
      if (part === searched) candidates.push({ ...candidate, role: "searched" });
      else if (!isSide) candidates.push(candidate);
    }
    // What a missing value was read from, or what was awaited, is as near as that value is.
    const isThrough = isSide || value === undefined || value === null || user.kind === "await";
    visit(part, isThrough ? depth : depth + 1);
  }

  if (top) visit(top, 0);
  for (const call of calls) visit(call, 1);
  return candidates;
}

/** True for `n - 1`, whose value tells that of `n`. */
const isShifted = ({ kind, value, children }: Part): boolean =>
  (kind === "+" || kind === "-") &&
  typeof value === "number" &&
  children.every((each) => each.kind === "const" || each.kind === "name") &&
  children.some((each) => each.kind === "const");

/** True for an object that a later call of its own method returned, and for a Date that was set. */
function wasChanged({ value, before, site, start, end }: Part): boolean {
  if (!isObject(value) || before?.value) return false;
  const isDate = !isProxy(value) && kindOf(value) === "date";
  return site.bySlot.some((call) => {
    const isLater = call?.kind === "call" && call.start <= start && call.end > end;
    if (!isLater || linkBefore(call)?.value !== value) return false;
    return call.value === value || (isDate && calledName(call)?.startsWith("set"));
  });
}
