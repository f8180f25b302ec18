/** Claims that no plugin rewrote: all there is to go on is the text of the block. */
import { sourceOf } from "../../../built-ins";
import { NAME_STEM } from "../../../protocol";
import type { Block, Claim } from "../../shared/claims";
import { oneLine } from "../../shared/one-line";
import type { World } from "../world";

/** Undoes what compilers add, and the ways in which Babel and SWC space the same code. */
const TIDYING: [RegExp, string][] = [
  [/cov_\w+\(\)(?:\.\w|\[\d+\])+\+\+[;,] ?/g, ""],
  [/\(0, [\w$]+\.([\w$]+)\)/g, "$1"],
  [/([\w$]+) ?=>/g, "($1)=>"],
  [/ ?=> ?/g, " => "],
  [/\b(function\*?|for|while|switch|async)\(/g, "$1 ("],
  [/\)\{/g, ") {"],
];

const STRING = /("(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|`(?:\\.|[^`\\])*`)/;

const tidy = (code: string): string =>
  TIDYING.reduce((text, [pattern, replacement]) => text.replace(pattern, replacement), code);

export function quoteBlock(block: Block): string {
  const text = oneLine(sourceOf(block).slice(0, 5000))
    .split(STRING)
    .map((piece, index) => (index % 2 ? piece : tidy(piece)))
    .join("");
  if (text.includes("[native code]") || text.includes(NAME_STEM)) return "the block";
  const body = text.replace(/^(?:async ?)?(?:\(\) ?=> ?|(?:function)? ?[\w$]* ?\(\) ?(?=\{))/, "");
  const claim = /^\{ return ([^;]*);? \}$/.exec(body)?.[1] ?? body;
  return hasOperator(claim) ? `(${claim})` : claim;
}

/** True for a space outside every bracket and string. */
function hasOperator(text: string): boolean {
  let rest = text.replace(RegExp(STRING, "g"), "");
  for (let before = ""; before !== rest;) {
    before = rest;
    rest = rest.replace(/[([{][^()[\]{}]*[)\]}]/g, "");
  }
  return /^!|\S\s+\S/.test(rest);
}

export function setUpHint({ verb, isMadeElsewhere }: Claim, world: World): string {
  if (isMadeElsewhere)
    return `${verb.name} ran a function made elsewhere. To see the parts, write ${verb.name}(() => claim).`;
  return (
    world.whyNoParts?.() ??
    verb.setUpHint ??
    world.setUpHint ??
    "To see the parts, compile this file with babel-plugin-wrong or swc-plugin-wrong."
  );
}
