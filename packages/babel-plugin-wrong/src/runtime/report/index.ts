/** Turns evaluations into reports. Nothing here loads until a report is needed. */
export { failure, rewordIfEngines, pass, value, where } from "./message";
export { flunked, held, unmet } from "./value-checks";
export { softFailures } from "./soft-failures";
export { toText } from "./safe-output";
