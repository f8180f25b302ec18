/** Claims that no plugin rewrote: all there is to go on is the text of the block. */
import type { Block, Claim } from "../../judge/claim";
import { textOf } from "../../judge/refusals";
import type { Context } from "../context";
import { oneLine } from "./one-line";

/** What compilers add: coverage counters, and `(0, _module.name)` for an imported function. */
const COUNTER = /cov_\w+\(\)(?:\.\w|\[\d+\])+\+\+[;,] ?/g;
const IMPORTED = /\(0, [\w$]+\.([\w$]+)\)/g;

export function quoteBlock(block: Block): string {
  const text = oneLine(textOf(block).slice(0, 20_000)).replace(COUNTER, "").replace(IMPORTED, "$1");
  if (text.includes("[native code]")) return "the block";
  const body = text.replace(/^(?:async ?)?(?:\(\) ?=> ?|(?:function)? ?[\w$]* ?\(\) ?(?=\{))/, "");
  const claim = /^\{ return ([^;]*);? \}$/.exec(body)?.[1] ?? body;
  return hasOperator(claim) ? `(${claim})` : claim;
}

/** True for a space outside every bracket and string. */
function hasOperator(text: string): boolean {
  let rest = text.replace(/(["'`])(?:\\.|(?!\1).)*\1/g, "");
  for (let before = ""; before !== rest;) {
    before = rest;
    rest = rest.replace(/[([{][^()[\]{}]*[)\]}]/g, "");
  }
  return /^!|\S\s+\S/.test(rest);
}

export function setUpHint({ verb, isMadeElsewhere }: Claim, context: Context): string {
  if (isMadeElsewhere)
    return `To see the parts, write the block in the call: ${verb.name}(() => claim).`;
  return (
    verb.setUpHint ??
    context.setUpHint ??
    "To see the parts, compile this file with babel-plugin-wrong or swc-plugin-wrong."
  );
}
