/** Finds where two values differ, and what came nearest. Nothing here writes a line. */
export * from "./alignment";
export * from "./highlight";
export * from "./likeness";
export * from "./paths";
export * from "./properties";
export * from "./text-search";
export * from "./walks";
export * from "./words";
