/** The runtime as Node gets it. It starts at once, since a test may use an alias and nothing else. */
import { start } from "./shared/state";

export * from "./module";

start();
