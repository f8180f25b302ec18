import { framesOf, type CallStack } from "babel-plugin-wrong/internal/runner";

/** An error that is found late, but points to the line that caused it. */
export const errorAt = (origin: CallStack, message: string): Error =>
  Object.assign(new Error(message), { stack: `Error: ${message}${framesOf(origin)}` });
