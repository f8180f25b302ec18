/** Which property a part reads, and of what. */
import { isObject } from "../../shared/platform";
import { receiverOf, type Part } from "./parts";

/** The `b` of a member or callee `a.b` or `a["b"]`, if it is known. */
export function keyOf(part: Part): string | undefined {
  const receiver = receiverOf(part);
  if (!receiver) return undefined;
  const computed = part.children[1];
  if (!computed) return /[\p{ID_Continue}$#]+$/u.exec(part.source.slice(-100))?.[0];
  const { ran, value } = computed;
  return ran && (typeof value === "string" || typeof value === "number") ? `${value}` : undefined;
}

/** The properties that the claim read from this part's value, anywhere in it. */
export function keysReadFrom({ site, value }: Part): string[] {
  if (!isObject(value)) return [];
  const keys = site.bySlot.flatMap((part) =>
    part?.kind === "member" && receiverOf(part)?.value === value ? (keyOf(part) ?? []) : [],
  );
  return [...new Set(keys)];
}

/** A part and all that is inside it, outermost first. */
export const partsIn = (part: Part): Part[] => [part, ...part.children.flatMap(partsIn)];
