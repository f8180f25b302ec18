/** Rewritten claims do not pass a type check. */
import type { Rewritten } from "..";

/** TypeScript reads its pragmas from the comments before the first token. */
const LEADING_COMMENTS = /^(?:\s|\/\/.*|\/\*[^]*?\*\/)*/;

/** The same text, under a line that turns the check off. */
export function unchecked(rewritten: Rewritten): Rewritten {
  const { code, map } = rewritten;
  // A hashbang may stand only on the first line, and a later `@ts-check` would win over ours.
  const text = code
    .replace(/^(\uFEFF?)#!/, "$1//")
    .replace(LEADING_COMMENTS, (comments) => comments.replaceAll("@ts-check", " ts-check"));
  return {
    ...rewritten,
    code: `// @ts-nocheck\n${text}`,
    map: { ...map, mappings: `;${map.mappings}` },
  };
}
