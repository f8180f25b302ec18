/** Every part with its value, outermost first and then left to right, as Ruby's Wrong lists them. */
import { indent, line, textOf, type Line } from "../shared/lines";
import { isProxy } from "../shared/platform";
import { kindOf } from "../values/kinds";
import {
  decidingCall,
  explainReturn,
  fold,
  headingOf,
  isNamespace,
  LABEL_ROOM,
  operandsThatRun,
  partsIn,
  type Part,
  type Reading,
} from "./claim";
import { INDENT, partLines } from "./layout";
import type { Printer } from "./print";

/** A small claim has at most this many parts with a value, and none longer than this. */
const [MOST_PARTS, LONGEST] = [8, 30];

export function fullList({ claim, roots }: Reading, printer: Printer): Line[] {
  function listAll(tops: Part[]): Line[] {
    const seen = new Set<string>();
    const list = (part: Part): Line[] => {
      const isInHeadline = part === claim && typeof part.value === "boolean";
      const label = fold(part, printer.room(LABEL_ROOM));
      const own =
        isInHeadline || !isListed(part) ? [] : partLines(label, part, printer, { lines: 1 });
      const text = own.map(textOf).join();
      const lines = seen.has(text) ? [] : own;
      seen.add(text);
      lines.push(
        ...operandsThatRun(part).flatMap((each) => (each.kind === "callback" ? [] : list(each))),
      );
      const returned = decidingCall(part);
      const inner = returned
        ? listAll(explainReturn(returned)).map((each) => indent(INDENT, each))
        : [];
      return returned ? [...lines, line(headingOf(part)), ...inner] : lines;
    };
    return tops.flatMap(list);
  }
  return listAll(roots);
}

/** True for a claim such as `x === 7 && y === 11`, whose full list is read at a glance. */
export function isSmall({ roots }: Reading, printer: Printer): boolean {
  const parts = roots.flatMap(partsIn).filter(isListed);
  const isPlain = ({ value }: Part): boolean =>
    kindOf(value) === "primitive" && printer.whole(value, LONGEST) !== undefined;
  // Before a comparison, a `typeof` test that passed would take two lines to say nothing.
  const hasTypeTest = parts.some(
    ({ source, parent }) => source.startsWith("typeof") && parent?.kind === "&&",
  );
  return (
    !hasTypeTest &&
    parts.length <= MOST_PARTS &&
    parts.every((part) => !isProxy(part.value) && isPlain(part))
  );
}

function isListed(part: Part): boolean {
  const { kind, parent, value } = part;
  if (!part.ran || ["literal", "const", "function", "body", "callback"].includes(kind))
    return false;
  const isCallee = parent?.kind === "callee" && parent.source === part.source;
  // An awaited promise is not listed, since the line of its `await` has the result.
  const isAwaited = parent?.kind === "await" && !isProxy(value) && kindOf(value) === "sealed";
  return !isCallee && !isAwaited && !isNamespace(part);
}
