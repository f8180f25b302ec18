/**
 * SWC records an imported type as `typeof Name === "undefined" ? Object : Name`. That throws where two
 * files import each other, and it records an enum's own object, where tsc records String or Number.
 */
import { parseSource } from "babel-plugin-wrong/internal/transform";
import { typeOfHelper } from "../metadata-helper";
import { isName, walk } from "../syntax-tree";
import { applied, type Edit } from "./text-edits";

const HELPER = "_typeForMetadata";

/** Mends SWC's output. No line moves, so the source map stays true. */
export function withMetadataOfTsc(code: string): string {
  if (!code.includes('"design:')) return code;
  const { program } = parseSource(code, "output.js");
  const edits: Edit[] = [];
  walk(program, ({ node }) => {
    if (node.type !== "CallExpression") return;
    const [key, value] = node.arguments;
    if (key?.type !== "StringLiteral" || !key.value.startsWith("design:")) return;
    for (const type of value?.type === "ArrayExpression" ? value.elements : [value]) {
      if (type?.type !== "ConditionalExpression" || !isName(type.consequent, "Object")) continue;
      const name = code.slice(type.alternate.start!, type.alternate.end!);
      edits.push([type.start!, type.end!, `${HELPER}(() => ${name})`]);
    }
  });
  if (edits.length === 0) return code;
  const end = program.body.at(-1)!.end!;
  return applied(code, [...edits, [end, end, `\n${typeOfHelper(HELPER)}`]]);
}
