/** How much each part has to do with a claim's verdict. Its room follows from that. */
import { isObject, isProxy } from "../../shared/platform";
import { kindOf } from "../../values/kinds";
import type { Decision } from "./deciding";
import { keyOf, partsIn } from "./members";
import { operandsThatRun, receiverOf, type Part } from "./parts";

/**
 * - `decided`: it was compared or tested, or is an operand of such a value.
 * - `counted`: its `length` or `size` decided.
 * - `nearest`: the first object that a deciding value was read from, called on or made of.
 * - `far`: any other.
 */
export type Relevance = "decided" | "counted" | "nearest" | "far";

/** `listed` is in the report's order. `culprit` is the part that threw, if one did. */
export function relevanceOf(
  listed: Part[],
  decisions: Decision[],
  culprit: Part | undefined,
): (part: Part) => Relevance {
  const found = new Map<Part, Relevance>();

  function markDecided(part: Part): void {
    found.set(part, "decided");
    if (part.kind === "member" && ["length", "size"].includes(keyOf(part) ?? "")) {
      const receiver = receiverOf(part)!;
      if (isCollection(receiver.value) || isProxy(receiver.value)) found.set(receiver, "counted");
    } else if (part.kind !== "member" && part.kind !== "call") {
      operandsThatRun(part).forEach(markDecided);
    }
  }

  for (const { part, operands } of decisions) {
    markDecided(part);
    for (const operand of operands) {
      const isReceiver = operand.parent?.kind === "callee";
      if (!isReceiver || isCollection(operand.value)) markDecided(operand);
    }
  }

  const near = new Set(
    [...decisions.map(({ part }) => part), culprit ?? []].flat().flatMap(partsIn),
  );
  const objects = listed.filter((part) => near.has(part) && isObject(part.value));
  const nearest = objects.find((part) => !found.has(part));
  // Where an object decided, the eye belongs on it. A receiver stands beside its argument.
  const isOvershadowed = objects.some((part) => found.has(part));
  if (
    nearest &&
    (!isOvershadowed || decisions.some(({ operands }) => operands.includes(nearest)))
  ) {
    found.set(nearest, "nearest");
  }
  return (part) => found.get(part) ?? "far";
}

const isCollection = (value: unknown): boolean =>
  typeof value === "string" ||
  (!isProxy(value) && ["array", "typed array", "map", "set"].includes(kindOf(value)));
