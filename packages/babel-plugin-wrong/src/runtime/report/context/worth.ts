/** How many lines a part of the context is worth, by what it is and how it was used. */
import type { Line } from "../../shared/lines";
import { isObject, isProxy } from "../../shared/platform";
import { isPlain } from "../../values/kinds";
import { bodyOf, fold, keyOf, LABEL_ROOM, type Part } from "../claim";
import { lineWidth, partLines, valueLines } from "../layout";
import {
  errorHead,
  isMinor,
  isMockState,
  type Container,
  type Member,
  type Printer,
} from "../print";
import type { Candidate } from "./candidates";

/** How a reply says whether it went well, and where it says more. */
const STATUS = /^(?:status|statusCode|ok|success|exitCode)$/;
const BODIES = ["error", "body", "data", "text", "stderr"];

const LONG_LINK = 30;

export const isVariable = ({ kind }: Part): boolean => kind === "name" || kind === "member";

/** At most `most` lines. `isAnswer` is true for what a predicate was given or called on. */
export function linesOf(
  candidate: Candidate,
  most: number,
  isAnswer: boolean,
  printer: Printer,
): Line[] {
  const { part, role, user, depth } = candidate;
  const { value } = part;
  // The answer has spelt out the chain that this is a link of.
  const isTail =
    !isAnswer && role !== "input" && part.kind === "member" && part.label.length > LONG_LINK;
  const label =
    isTail && /^\D/.test(keyOf(part) ?? "") ? `….${keyOf(part)}` : fold(part, LABEL_ROOM);
  const show = (lines: number | false): Line[] =>
    lines ? partLines(label, part, printer, { lines: Math.min(lines, most) }) : [];
  const fitsIn = (lines: number): boolean =>
    printer.whole(value, lines * lineWidth(printer) - label.length - 4 * lines) !== undefined;
  const shape = printer.shapeOf(value);
  const isInput = role === "input";
  const isWanted = isAnswer || (isInput && isVariable(part));
  const key = role === "owner" ? keyOf(user) : undefined;
  const isCounted = depth === 0 && (role === "receiver" || key === "length" || key === "size");
  // The answer has shown the place that matters, so a part of the rest would add nothing.
  if (role === "searched") return show((isAnswer || fitsIn(most)) && most);
  if (typeof value === "function" || isMockState(value)) return [];
  if (typeof shape !== "object") {
    return show(
      isWanted || (isCounted && key)
        ? 2
        : fitsIn(1) && (isInput || depth < (role === "owner" ? 1 : 2)) && 1,
    );
  }
  if (shape.shortened)
    return show((isInput || (depth === 0 && typeof user.value === "boolean")) && 1);
  // A length of 0 has said that it is empty.
  if (shape.isPage || (isCounted && key && user.value === 0)) return [];
  const isMissing = depth === 0 && role === "owner" && user.value === undefined;
  if (shape.isList) {
    const isNear = depth === 0 || isInput || bodyOf(user) !== undefined;
    return show(isWanted || isCounted || isMissing ? 3 : isNear && fitsIn(1) && 1);
  }

  // An object with nothing to show but stubs and bookkeeping is left out.
  const data = dataIn(shape, printer).filter(({ name }) => name !== key);
  const isEmpty = shape.count === 0 && shape.close !== "" && !shape.isInstance;
  if (data.length === 0 && !isEmpty && !STATUS.test(key ?? "")) return [];
  // Of a large instance, the first fields are seldom what a method of its own looked at.
  const mayBeCut = isWanted && !isProxy(value) && (!shape.isInstance || (isAnswer && isInput));
  if (isInput || isAnswer)
    return show(fitsIn(isAnswer ? 2 : 1) || mayBeCut ? (isAnswer ? 3 : 2) : false);
  const isLink = role === "receiver" && part.kind === "call";
  if (depth > 0 || isLink || isObject(user.value)) return [];
  if (isMissing || (data.length > 0 && fitsIn(1))) return show(1);
  if (!STATUS.test(key ?? "")) return [];
  return (
    bodyLines(label, value as object, printer) ??
    show(typeof user.value === "boolean" && data.length > 0 && fitsIn(3) && 3)
  );
}

/** The first few members that are data, and short enough to be seen whole. */
function dataIn(shape: Container, printer: Printer): Member[] {
  const data: Member[] = [];
  let left = 50;
  for (const member of shape.members()) {
    if (left-- === 0) break;
    if (!isMinor(member) && printer.whole(member.value, 80) !== undefined) data.push(member);
  }
  return data;
}

/** What stands beside a reply's status. Libraries often put it behind a getter. */
function bodyLines(label: string, reply: object, printer: Printer): Line[] | undefined {
  for (const key of BODIES) {
    const body: unknown = printer.timeLimit.attempt(() => Reflect.get(reply, key));
    const isData =
      !isObject(body) ||
      (!isProxy(body) &&
        (Array.isArray(body) || isPlain(body) || errorHead(body, printer.timeLimit)));
    if (body && isData && !printer.whole(body, 2))
      return valueLines(`${label}.${key}`, body, printer, { lines: 3 });
  }
}
