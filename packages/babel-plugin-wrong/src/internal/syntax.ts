/** For `wrong-jest migrate`: reads a file, and its bindings, as the plugin does. Not public. */
export type { Scope } from "../plugin/bindings";
export { OWN_MODULES } from "../plugin/options";
export { originOf } from "../plugin/origins";
export { placesIn, type Place } from "../plugin/places";
export { isCall, isFunction, isMember, keyName, lastName, rootOf, unwrap } from "../plugin/syntax";
export { isTypeScript, parse } from "../splice/parse";
