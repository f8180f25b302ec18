import { COPY_HOOK, isSite } from "../../protocol";
import { claimOf } from "../judge/claim";
import { copyReceiver } from "../judge/copy";
import { release } from "../judge/evaluate";
import { describeFailure } from "../judge/fail";
import type { Verb } from "../shared/claims";
import { start } from "../shared/state";

const VERB: Verb = { name: "assert", wants: true, called: $explain };

/**
 * Only for code that the `nodeAssert` option wrote. Returns the message to give `node:assert`: the
 * user's own when the claim holds or when it is no string (an Error to throw), and else a report.
 * Code that `explainExpect` wrote calls it with nothing, to start a runtime that is in a bundle.
 */
export function $explain(message: unknown, site: string, record: unknown[]): unknown {
  if (site === undefined) start();
  if (!isSite(site)) return message;
  const value = record[1];
  if (value || (message !== undefined && typeof message !== "string")) {
    release(record);
    return message;
  }
  const claim = claimOf(VERB, { plain: value, explanation: message, site, record });
  return describeFailure({ claim, record, threw: false, value }, {}).message;
}

Object.defineProperty($explain, COPY_HOOK, { value: copyReceiver });
