/** For wrong-jest's set-up file: joins the runtime to a test runner. Not public. */
export { applySettings, config } from "../runtime/api/config";
export { extendHost } from "../runtime/api/runners/detect";
export { Unawaited } from "../runtime/api/runners/unawaited";
export type { Parsed } from "../runtime/settings/parse";
export {
  AssertionFailedError,
  detailsOf,
  framesOf,
  makePlain,
  withoutOwnFrames,
  type CallStack,
} from "../runtime/shared/error";
export { dataOf } from "../runtime/values/kinds";
