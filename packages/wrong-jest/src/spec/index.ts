/** The optional spec layer. docs/spec.md is its description. */
export { around } from "./around";
export { check } from "./check";
export { group } from "./group";
export { refine } from "./refine";
export { behavesLike, shared, type Behaviour } from "./shared";
export { should } from "./should";
export type { Should } from "./should-types";
export { flunk, ok } from "./verdicts";
