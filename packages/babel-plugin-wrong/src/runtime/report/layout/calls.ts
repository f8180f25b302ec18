/** A mock's calls, written as calls. */
import { line, type Line } from "../../shared/lines";
import { isObject } from "../../shared/platform";
import { fold, LABEL_ROOM, linkBefore, type Part } from "../claim";
import { howOften, isMockState, readMock, type Printer } from "../print";
import { lineWidth } from "./value-lines";

export interface Called {
  /** The part that is the mock, or its `.mock`. */
  part: Part;
  name: string;
  calls: unknown[][];
}

const MOST_CALLS = 4;

/** For a part that is a mock's `.mock`, or a mock that is used in another way. */
export function calledIn(part: Part): Called | undefined {
  const { value } = part;
  const isState = isMockState(value);
  const calls = isState ? value.calls : readMock(value)?.calls;
  const mock = (isState && linkBefore(part)) || part;
  // `jest.mocked(save)` is `save`.
  const named = mock.children.find((child) => isObject(child.value) && child.value === mock.value);
  return calls && { part, calls, name: fold(named ?? mock, LABEL_ROOM) };
}

/** An argument that is the very object that the claim names is shown by that name. */
export function argumentText(
  value: unknown,
  room: number,
  { part }: Called,
  printer: Printer,
): string {
  const isIt = (each?: Part): boolean => each?.kind === "name" && each.value === value;
  const name = isObject(value) ? part.site.bySlot.find(isIt)?.label : undefined;
  return name ?? printer.line(value, room);
}

export function callText(args: unknown[], room: number, called: Called, printer: Printer): string {
  const whole = printer.whole(args, room)?.slice(1, -1);
  const each = (value: unknown): string => argumentText(value, room / args.length, called, printer);
  return `(${whole ?? args.slice(0, 12).map(each).join(", ")}${!whole && args.length > 12 ? ", ..." : ""})`;
}

/** `save was called twice, with (1) and (2)`, or a line for each call where they need more room. */
export function callLines(called: Called, printer: Printer): Line[] {
  const { name, calls } = called;
  const opening = line(["part", name], ` was ${howOften(calls)}`).spans;
  if (calls.length === 0) return [line(...opening)];
  if (calls.every((args) => args.length === 0)) return [line(...opening, ", with no arguments")];

  const width = printer.room(lineWidth(printer));
  const texts = calls
    .slice(0, printer.room(MOST_CALLS))
    .map((args) => callText(args, (calls.length === 1 ? 2 * width : width) - 10, called, printer));
  const joined = texts.join(calls.length === 2 ? " and " : ", ");
  if (texts.length === calls.length && name.length + joined.length + 26 <= lineWidth(printer)) {
    return [line(...opening, ", with ", ["value", joined])];
  }
  const more = calls.length - texts.length;
  return [
    line(...opening, ", with"),
    ...texts.map((text, at) => line(calls.length > 1 ? `  ${at + 1}: ` : "  ", ["value", text])),
    ...(more > 0 ? [line(["note", `  ... and ${more} more`])] : []),
  ];
}
