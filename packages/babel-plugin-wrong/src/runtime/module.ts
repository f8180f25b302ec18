/** The runtime as bundlers get it. Loading it has no effect: it starts on its first use. */
import { loadSettings } from "./api/config";
import { defineExpectHook } from "./api/expect-hook";
import { joinRunner } from "./api/runners/detect";
import { copyReceiver } from "./judge/copy";
import { explainArgumentError, explainMatcherError } from "./judge/matcher-errors";
import { whenStarted } from "./shared/state";

export { assert, deny, type Assert, type Deny, type Explanation } from "./api/assertions";
export { config, type Config } from "./api/config";
export { AssertionFailedError } from "./shared/error";
export { registerFormatter } from "./api/register-formatter";
export type { Comparison, Formatter, Tools } from "./shared/formatter";
export { capturing } from "./api/capturing";
export * from "./comparisons";
export { d } from "./api/d";
export { eventually, type EventuallyOptions } from "./api/eventually";
export { rescuing } from "./api/rescuing";
export { softly } from "./api/softly";
export { $explain } from "./api/node-assert";

// Written as an arrow function, this makes the minifier of webpack 5.114 print invalid code.
whenStarted(setUp);

function setUp(): void {
  joinRunner();
  loadSettings();
  defineExpectHook(globalThis, {
    explain: explainMatcherError,
    explainThrow: explainArgumentError,
    copy: copyReceiver,
  });
}
