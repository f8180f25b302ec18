/** Turns one value into text of a given size. */
export * from "./container";
export * from "./document";
export * from "./errors";
export * from "./mocks";
export * from "./primitives";
export * from "./printer";
