/** Errors, without their stacks: Jest would end the message at the first frame. */
import { withoutColour } from "../../shared/escape";
import { isObject, isProxy } from "../../shared/platform";
import { platformState } from "../../values/inner-state";
import { classOf, dataOf, interfaceOf, kindOf, nameOf } from "../../values/kinds";
import { shorten } from "../measure";
import { printPrimitive } from "./primitives";

interface Prints {
  line(value: unknown, budget: number): string;
  room(budget: number): number;
  environment: { isIn(value: unknown): boolean };
}

/** `TypeError: the message`. */
export function headOf(error: object): string {
  const [name, message] = [dataOf(error, "name"), dataOf(error, "message")];
  // A subclass that sets no name inherits "Error".
  const title =
    typeof name === "string" && name !== "Error" ? name : nameOf(classOf(error)) || "Error";
  if (typeof message !== "string" || message === "") return title;
  // Jest's own failures come in colour.
  const text = dataOf(error, "matcherResult") ? withoutColour(message) : message;
  return `${title}: ${text}`;
}

/** What follows `raises`. It may have line breaks. Without a printer it is brief. */
export function describeThrown(thrown: unknown, printer?: Prints): string {
  const head = isObject(thrown) && !isProxy(thrown) ? errorHead(thrown) : undefined;
  if (head === undefined || printer?.environment.isIn(head)) {
    const brief = isObject(thrown) ? "an object" : shorten(printPrimitive(thrown), 200);
    return printer?.line(head ?? thrown, 600) ?? brief;
  }
  return shorten(head, printer?.room(1000) ?? 200);
}

function errorHead(thrown: object): string | undefined {
  if (interfaceOf(thrown, "DOMException")) return platformState(thrown) as string;
  return kindOf(thrown) === "error" ? headOf(thrown) : undefined;
}
