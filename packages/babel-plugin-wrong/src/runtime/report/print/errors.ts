/** Errors, without their stacks: Jest would end the message at the first frame. */
import { withoutColour } from "../../shared/escape";
import { isObject, isProxy } from "../../shared/platform";
import { chainOf, classOf, dataOf, kindOf, nameOf } from "../../values/kinds";
import { shorten } from "../measure";
import type { TimeLimit } from "./time-limit";

interface Prints {
  line(value: unknown, budget: number): string;
  room(budget: number): number;
  environment: { isIn(value: unknown): boolean };
  timeLimit: TimeLimit;
}

/** Large, because the messages of Testing Library's errors include the page's markup. */
const MESSAGE_ROOM = 1900;

/** `TypeError: the message`, if the value is an error. */
export function errorHead(error: unknown, timeLimit: TimeLimit): string | undefined {
  if (!isObject(error) || isProxy(error)) return undefined;
  // Some libraries make their errors without calling the Error constructor.
  if (kindOf(error) !== "error" && !inheritsFromError(error)) return undefined;
  // A DOMException has getters for these, and so do the errors of Zod and others.
  const [name, message] = (["name", "message"] as const).map(
    (key) => dataOf(error, key) ?? timeLimit.attempt(() => (error as Error)[key]),
  );
  // A subclass that sets no name inherits "Error".
  const title =
    typeof name === "string" && name !== "Error" ? name : nameOf(classOf(error)) || "Error";
  return typeof message === "string" && message ? `${title}: ${withoutColour(message)}` : title;
}

const inheritsFromError = (value: object): boolean =>
  Array.from(chainOf(value)).some(
    (link) =>
      link !== value &&
      Object.hasOwn(link, "message") &&
      nameOf(dataOf(link, "constructor")) === "Error",
  );

/** What follows `raises`. It may have line breaks. */
export function describeThrown(thrown: unknown, printer: Prints, room = MESSAGE_ROOM): string {
  const head = errorHead(thrown, printer.timeLimit);
  if (head && !printer.environment.isIn(head)) return shorten(head.trimEnd(), printer.room(room));
  return printer.line(head ?? (typeof thrown === "string" ? withoutColour(thrown) : thrown), room);
}
