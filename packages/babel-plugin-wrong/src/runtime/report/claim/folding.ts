/** Makes a long label short, by folding what the code frame shows anyway. */
import { shorten } from "../measure";
import { linksOf, partsIn } from "./members";
import { calleeOf, type Part } from "./parts";

interface Fold {
  start: number;
  end: number;
  /** Lower ranks are folded first. */
  rank: number;
}

/** A fold must save more than this many characters. */
const LEAST = 6;
const MOST_FOLDS = 60;

/** The label, in about `room` characters besides the `kept` parts. A slightly longer one is left whole. */
export function fold(part: Part, room: number, kept: Part[] = []): string {
  let { label } = part;
  for (const each of kept) room += each.label.length;
  const touches = ({ start, end }: Fold): boolean =>
    kept.some((it) => it.start < end && start < it.end);
  if (label.length <= room * 1.15) return label;
  const folds = partsIn(part)
    .flatMap((each) => foldsOf(each, part))
    .filter((each) => each.end - each.start > LEAST && !touches(each))
    .sort((a, b) => a.rank - b.rank || b.end - b.start - (a.end - a.start));

  const textOf = ({ start, end }: Fold): string => part.site.source.slice(start, end);
  const made: Fold[] = [];
  for (const next of folds) {
    // A call's arguments and a chain's links say more than a literal, so they get more room.
    const fits = label.length <= room * (next.rank > 1 ? 1.4 : 1);
    // Two equal literals must not come to look different.
    const isTwin = made.some((each) => textOf(each) === textOf(next));
    if ((fits && !isTwin) || made.length === MOST_FOLDS) break;
    if (made.some(({ start, end }) => start <= next.start && next.end <= end)) continue;
    made.push(next);
    label = part.labelFor(textWith(part, made));
  }
  return shorten(label, room * 2);
}

function foldsOf(part: Part, whole: Part): Fold[] {
  const { kind, start, end, source } = part;
  if (kind === "function" || kind === "callback") return [{ start, end, rank: 0 }];
  // A literal keeps its brackets, quotes or slashes.
  if (kind !== "member" && kind !== "call" && !calleeOf(part)) {
    const isBracketed =
      ["literal", "const", "value", "body"].includes(kind) &&
      /^\W/.test(source) &&
      (kind !== "value" || part.children.length === 0 || part === whole.children.at(-1));
    const last = start + source.search(/\W\w*$/);
    // The last operand is most often what was wanted, which the answer shows.
    const rank = part === whole.children.at(-1) ? -1 : 0;
    return isBracketed && part !== whole ? [{ start: start + 1, end: last, rank }] : [];
  }

  // Only links that begin where the chain does: any other is followed by a closing parenthesis.
  const links = linksOf(part).filter((link) => link.start === start);
  const middle = links.length > 2 ? [{ start: links.at(-1)!.end, end: links[1]!.end }] : [];
  const folds = middle.map((range) => ({ ...range, rank: 3 + links.length / 1000 }));
  const callee = calleeOf(part);
  if (!callee || !source.endsWith(")")) return folds;
  const before = part.site.source.slice(callee.end, part.children[1]?.start ?? end);
  const types = /^<[^]*>(?=\s*\()/.exec(before)?.[0];
  if (types) folds.push({ start: callee.end + 1, end: callee.end + types.length - 1, rank: 1 });
  const isOuter =
    part === whole || (part.parent === whole && !calleeOf(whole) && whole.kind !== "member");
  const open = callee.end + before.indexOf("(", types?.length) + 1;
  return [...folds, { start: open, end: end - 1, rank: isOuter ? 4 : 2 }];
}

function textWith({ site, start, end }: Part, folds: Fold[]): string {
  let [text, at] = ["", start];
  for (const each of folds.toSorted((a, b) => a.start - b.start || b.end - a.end)) {
    if (each.start >= at) text += `${site.source.slice(at, each.start)}…`;
    at = Math.max(at, each.end);
  }
  return text + site.source.slice(at, end);
}
