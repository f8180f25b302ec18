import { loadSettings } from "./config";

export { assert, deny, type Assert, type Deny, type Explanation } from "./assertions";
export { config, type Config } from "./config";
export { AssertionFailedError } from "./error";
export { registerFormatter, type Comparison, type Formatter, type Tools } from "./formatter";
export { capturing } from "./helpers/capturing";
export { closeTo } from "./helpers/close-to";
export { d } from "./helpers/d";
export { eventually, type EventuallyOptions } from "./helpers/eventually";
export { rescuing } from "./helpers/rescuing";
export { softly } from "./helpers/softly";
export { $explain } from "./node-assert";
export { equal } from "./values/equal";

loadSettings();
