/** Which property a part reads, and of what. */
import { isObject } from "../../shared/platform";
import { calledName, calleeOf, receiverOf, type Part } from "./parts";

/** The `b` of a member or callee `a.b` or `a["b"]`, if it is known. */
export function keyOf(part: Part): string | undefined {
  const receiver = receiverOf(part);
  if (!receiver) return undefined;
  const computed = part.children[1];
  if (!computed) return /[\p{ID_Continue}$#]+$/u.exec(part.source.slice(-100))?.[0];
  const { ran, value } = computed;
  return ran && (typeof value === "string" || typeof value === "number") ? `${value}` : undefined;
}

/** The properties that the claim read from this part's value, or named in a call of its methods. */
export function keysReadFrom({ site, value }: Part): string[] {
  if (!isObject(value)) return [];
  const keys = site.bySlot.flatMap((part) => {
    if (!part || receiverOf(part)?.value !== value) return [];
    const key = part.kind === "member" ? keyOf(part) : part.parent!.children[1]?.value;
    return typeof key === "string" ? key : [];
  });
  return [...new Set(keys)];
}

/** The part before this one in a chain: the `a` of `a.b`, `a.b()` or `await a`. */
export function linkBefore(part: Part): Part | undefined {
  return part.kind === "await" ? part.children[0] : receiverOf(calleeOf(part) ?? part);
}

/** The link before this one, if it is `null` or `undefined`. */
export function missingBefore(part: Part): Part | undefined {
  const source = linkBefore(part);
  return source?.ran && (source.value === null || source.value === undefined) ? source : undefined;
}

/** `a.b().c`, then `a.b()`, then `a`. */
export function linksOf(part: Part | undefined): Part[] {
  return part ? [part, ...linksOf(linkBefore(part))] : [];
}

/** True for a call of `rescuing` that ran, and for an `await` of one. */
export const isRescue = (part: Part | undefined): boolean =>
  part?.kind === "await"
    ? isRescue(part.children[0])
    : part?.ran === true && calledName(part) === "rescuing";

/** A part and all that is inside it, outermost first. */
export const partsIn = (part: Part): Part[] => [part, ...part.children.flatMap(partsIn)];
