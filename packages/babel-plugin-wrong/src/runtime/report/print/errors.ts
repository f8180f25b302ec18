/** Errors, without their stacks: Jest would end the message at the first frame. */
import { withoutColour } from "../../shared/escape";
import { isObject, isProxy } from "../../shared/platform";
import { chainOf, classOf, dataOf, interfaceOf, kindOf, nameOf } from "../../values/kinds";
import { shorten } from "../measure";
import { printPrimitive } from "./primitives";

interface Prints {
  line(value: unknown, budget: number): string;
  room(budget: number): number;
  environment: { isIn(value: unknown): boolean };
}

/** Testing Library's errors hold the page. */
const MESSAGE_ROOM = 1900;

/** `TypeError: the message`, if the value is an error. */
export function errorHead(error: unknown): string | undefined {
  if (!isObject(error) || isProxy(error)) return undefined;
  const exception = interfaceOf(error, "DOMException");
  // Some libraries make their errors without calling the Error constructor.
  if (!exception && kindOf(error) !== "error" && !inheritsFromError(error)) return undefined;
  const [name, message] = ["name", "message"].map((key): unknown =>
    exception ? Reflect.get(exception, key, error) : dataOf(error, key),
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

/** What follows `raises`. It may have line breaks. Without a printer it is brief. */
export function describeThrown(thrown: unknown, printer?: Prints): string {
  const head = errorHead(thrown);
  if (head === undefined || printer?.environment.isIn(head)) {
    const plain = typeof thrown === "string" ? withoutColour(thrown) : thrown;
    const brief = isObject(plain) ? "an object" : shorten(printPrimitive(plain), 200);
    return printer?.line(head ?? plain, 600) ?? brief;
  }
  return shorten(head.trimEnd(), printer?.room(MESSAGE_ROOM) ?? 200);
}
