/** Turns evaluations into reports. Nothing here loads until a report is needed. */
export { failure, pass, value } from "./message";
export { flunked, held, unmet } from "./finding";
export { several } from "./several";
export { toText } from "./finish";
