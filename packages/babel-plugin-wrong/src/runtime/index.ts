import { loadSettings } from "./api/config";
import { defineExpectHook } from "./api/expect-hook";
import { joinRunner } from "./api/runners/detect";
import { copyReceiver } from "./judge/copy";
import { explainMatcherError } from "./judge/matcher-errors";

export { assert, deny, type Assert, type Deny, type Explanation } from "./api/assertions";
export { config, type Config } from "./api/config";
export { AssertionFailedError } from "./shared/error";
export { registerFormatter } from "./api/register-formatter";
export type { Comparison, Formatter, Tools } from "./shared/formatter";
export { capturing } from "./api/capturing";
export { closeTo } from "./api/close-to";
export { d } from "./api/d";
export { eventually, type EventuallyOptions } from "./api/eventually";
export { rescuing } from "./api/rescuing";
export { softly } from "./api/softly";
export { $explain } from "./api/node-assert";
export { contains } from "./api/contains";
export { equal } from "./api/equal";
export { matches } from "./api/matches";

joinRunner();
loadSettings();
defineExpectHook(globalThis, { explain: explainMatcherError, copy: copyReceiver });
