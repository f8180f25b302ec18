/** A value that decided a claim, and what to call it. */
import { isProxy } from "../../shared/platform";
import { isMatcher } from "../../values/kinds";
import { fold } from "./folding";
import { isNamespace } from "./namespaces";
import type { Part } from "./parts";

export interface Side {
  value: unknown;
  /** Absent under `should`, which has values and no source. */
  part?: Part;
  /** Its source, folded to fit. It is empty for a side with no name. */
  label: string;
  /** True when the label is all of its source. */
  isWhole: boolean;
  /** True for a literal, or `new` with literals. Such a side is what was wanted. */
  isWrittenOut: boolean;
  /** True when the headline shows its value. */
  isSaid: boolean;
}

export const LABEL_ROOM = 40;

export function sideOf(part: Part, headline: string): Side {
  const label = fold(part, LABEL_ROOM);
  const isSaid = (isSpelt(part) || isNamespace(part)) && headline.includes(part.label);
  const isTemplate = part.kind === "value" && part.source.startsWith("`");
  const isChoice =
    part.kind === "?" &&
    part.children.slice(1).every((each) => isSpelt(each) || each.kind === "literal");
  const isWrittenOut =
    isChoice ||
    isSpelt(part) ||
    isTemplate ||
    part.kind === "literal" ||
    (!isProxy(part.value) && isMatcher(part.value));
  return { value: part.value, part, label, isWhole: label === part.label, isWrittenOut, isSaid };
}

/** True when the source tells the whole value. */
export function isSpelt({ kind, source, children }: Part): boolean {
  if (kind === "const" || kind === "function") return true;
  if (kind === "literal" || kind === "+") return children.every(isSpelt);
  const args = children.slice(1);
  return kind === "call" && source.startsWith("new ") && args.length > 0 && args.every(isSpelt);
}

export const unnamed = (value: unknown, more?: Partial<Side>): Side => ({
  value,
  label: "",
  isWhole: false,
  isWrittenOut: false,
  isSaid: false,
  ...more,
});
