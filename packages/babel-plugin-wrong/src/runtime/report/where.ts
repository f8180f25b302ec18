/** What follows a failed `expect`'s own message: where the value that it printed came from. */
import type { Evaluation } from "../shared/claims";
import { indent, line, type Report } from "../shared/lines";
import { isObject, isProxy } from "../shared/platform";
import { kindOf } from "../values/kinds";
import { decisionsOf } from "./claim/deciding";
import type { Part } from "./claim/parts";
import { readEvaluation } from "./claim/reading";
import type { Context } from "./context";
import { describeDecisions } from "./describing";
import { listParts } from "./listing";
import { readMock } from "./print/mocks";
import { Printer } from "./print/printer";
import { finish } from "./safe-output";
import { INDENT } from "./value-lines";

const MOST_LINES = 10;

/** It is empty when the parts would add nothing. */
export function where(evaluation: Evaluation, context: Context): Report {
  const root = readEvaluation(evaluation)?.claim;
  const claim = root?.kind === "expect" ? root.children[0] : root;
  if (!claim) return [];
  const reading = { claim, roots: [claim] };
  const printer = new Printer(context);
  const most = printer.room(MOST_LINES);

  // A call that gives no verdict has compared nothing: its arguments are only what it was made of.
  const isVerdict = typeof claim.value === "boolean";
  const decisions = isVerdict ? decisionsOf(claim) : [{ part: claim, operands: [] }];
  const described = describeDecisions(reading, decisions, printer).slice(0, most - 3);
  const omits = (part: Part): boolean =>
    part === claim ||
    (isObject(part.value) && (part.value === claim.value || saysNothing(part.value)));
  const list = (mostParts: number, isDescribed: boolean): Report =>
    listParts(reading, printer, { decisions, isDescribed, brief: { mostParts, omits } });

  const room = most - described.length;
  let parts = list(room, described.length > 0);
  if (parts.length > room) parts = list(room - 1, true);
  const lines = [...described.map((each) => indent(INDENT, each)), ...parts];
  return lines.length > 0 ? finish([line("where"), ...lines], context) : [];
}

const saysNothing = (value: object): boolean =>
  !isProxy(value) &&
  (kindOf(value) === "sealed" || (typeof value === "function" && !readMock(value)));
