/** For wrong-jest's transformers: what they need to run a plugin on a file. Not public. */
export { mayHoldClaims, readOptions, type Options } from "../plugin/options";
export { placesIn, type Place } from "../plugin/places";
export { unwrap } from "../plugin/syntax";
export { defineEarlyExpectHook } from "../runtime/api/expect-hook";
export { readSettings } from "../runtime/settings/read";
export { composeMaps, inlineMap, rewriteSource, takeMap, type SourceMap } from "../splice";
export { claimsIn, parseSource, type Claims, type Mapped } from "../splice";
export const decode = (bytes: Uint8Array): string =>
  (require("../runtime/settings/decode") as typeof import("../runtime/settings/decode")).decode(
    bytes,
  );
export { compileRewritten, type TypeScriptUse } from "../splice/compiler/compile-rewritten";
export { mappedBack } from "../splice/compiler/map-back";
export {
  runAsync,
  runSync,
  settled,
  type Compiled,
  type Pending,
  type Steps,
} from "../splice/compiler/steps";
