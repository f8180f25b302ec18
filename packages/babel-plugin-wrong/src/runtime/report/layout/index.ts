/** Sets values out on lines. */
export * from "./calls";
export * from "./difference-lines";
export * from "./line-diff";
export * from "./near-text";
export * from "./pairs";
export * from "./two-values";
export * from "./value-lines";
