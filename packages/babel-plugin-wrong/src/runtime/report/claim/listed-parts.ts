/** Which parts of a reading are worth a line, in the order that they are listed. */
import { isProxy } from "../../shared/platform";
import { kindOf } from "../../values/kinds";
import { isMockState, readMock } from "../print/mocks";
import { blame, blameInBody } from "./blame";
import { decidingCall } from "./deciding";
import { isNamespace } from "./namespaces";
import { operandsThatRun, receiverOf, type Part } from "./parts";
import { explainReturn, type Reading } from "./reading";

/** A part to list, or the heading of a callback's call. */
export type Listed = { depth: number } & ({ part: Part; raises: boolean } | { heading: string });

export function partsToList(reading: Reading): Listed[] {
  const { claim, roots } = reading;
  const isSaidAlready = (entry: Listed): boolean =>
    "part" in entry && !entry.raises && entry.part === claim && typeof claim.value === "boolean";
  const entries = roots.flatMap((root) => entriesOf(root, reading, 1));
  return withoutRepeats(entries).filter((entry) => !isSaidAlready(entry));
}

function entriesOf(
  part: Part,
  reading: Reading,
  depth: number,
  culprit = reading.thrown?.part,
): Listed[] {
  const raises = part === culprit;
  const entries: Listed[] = raises || isWorthListing(part) ? [{ depth, part, raises }] : [];
  for (const operand of operandsThatRun(part)) {
    if (operand.kind !== "callback") entries.push(...entriesOf(operand, reading, depth, culprit));
  }

  const body = part.children.find((child) => child.kind === "callback")?.children[0];
  if (!body?.ran) return entries;
  const broken = raises ? blameInBody(body) : undefined;
  const returned = decidingCall(part);
  const roots = broken ? [broken] : returned ? explainReturn(returned) : [];
  const innerCulprit = broken && blame(broken, reading.thrown!.error);
  if (broken || returned) {
    entries.push({ depth, heading: `on call ${String(body.parent!.value)} of the callback:` });
    const inner = roots.flatMap((root) => entriesOf(root, reading, depth + 1, innerCulprit));
    entries.push(
      ...(inner.length > 0 ? inner : [{ depth: depth + 1, part: returned!, raises: false }]),
    );
  }
  return entries;
}

function isWorthListing(part: Part): boolean {
  const { kind, parent, value } = part;
  if (!part.ran || kind === "literal" || kind === "const" || kind === "function") return false;
  const isCallee = parent?.kind === "callee" && parent.source === part.source;
  // What a promise came to is on the line of its `await`.
  const isAwaited = parent?.kind === "await" && !isProxy(value) && kindOf(value) === "sealed";
  return !isCallee && !isAwaited && !onlyLeadsToCalls(part) && !isNamespace(part);
}

/** In `log.error.mock.calls`, the calls say all that `log.error.mock` and `log` could. */
function onlyLeadsToCalls(part: Part): boolean {
  const { parent, value } = part;
  if (parent?.kind !== "member" || receiverOf(parent) !== part) return false;
  if (isMockState(value)) return true;
  const mock = readMock(value);
  if (!mock) return readMock(parent.value) !== undefined && parent.parent?.kind === "member";
  const calls = parent.parent?.ran && parent.parent.value === mock.calls;
  return Boolean(calls) && mock.calls.length > 0 && mock.name === "";
}

/** Within one level, the same text with the same value is listed once. */
function withoutRepeats(entries: Listed[]): Listed[] {
  const seen: Map<string, unknown[]>[] = [];
  return entries.filter((entry) => {
    if ("heading" in entry) return (seen.length = entry.depth + 1);
    if (entry.raises) return true;
    const { label, value } = entry.part;
    const level = (seen[entry.depth] ??= new Map<string, unknown[]>());
    const values = level.get(label) ?? [];
    const shown = copyFor(entry.part)?.value ?? value;
    if (values.some((each) => Object.is(each, shown))) return false;
    level.set(label, [...values, shown]);
    return true;
  });
}

/** The copy taken before the next mutator changed this part's value, if one did. */
export function copyFor({ site, start, end, value }: Part): Part["copy"] {
  const next = site.mutated.find((it) => it.value === value && it.start >= start && it.end >= end);
  return next?.copy;
}
