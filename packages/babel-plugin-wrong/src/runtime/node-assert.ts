import { COPY_HOOK, PREFIX } from "../protocol";
import type { Claim, Verb } from "./judge/claim";
import { copyReceiver } from "./judge/copy";
import { release } from "./judge/evaluate";
import { describeFailure } from "./judge/fail";

const VERB: Verb = { name: "assert", wants: true, entry: $explain };

/**
 * Only for code that the `nodeAssert` option wrote. Returns the message to give `node:assert`: the
 * user's own when the claim holds or when it is no string (an Error to throw), and else a report.
 */
export function $explain(message: unknown, site: string, record: unknown[]): unknown {
  if (!site.startsWith(PREFIX)) return message;
  const value = record[1];
  if (value || (message !== undefined && typeof message !== "string")) {
    release(record);
    return message;
  }
  const claim: Claim = {
    verb: VERB,
    block: undefined,
    plain: value,
    explanation: message,
    site,
    record,
    isMadeElsewhere: false,
  };
  return describeFailure({ claim, record, threw: false, value }, {}).message;
}

Object.defineProperty($explain, COPY_HOOK, { value: copyReceiver });
