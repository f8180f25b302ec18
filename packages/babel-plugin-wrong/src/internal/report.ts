/** For wrong-jest, outside a test's sandbox: writes reports, and shows them. Not public. */
export * from "../runtime/report";
export { widthOf } from "../runtime/report/measure";
export { paint } from "../runtime/report/paint";
export { COLOUR_CODE, escapeControls, quote, withoutColour } from "../runtime/shared/escape";
export {
  plural,
  textOf,
  type Line,
  type Report,
  type Span,
  type Style,
} from "../runtime/shared/lines";
