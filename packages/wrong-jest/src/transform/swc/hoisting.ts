/** SWC hoists `jest.mock` only for the global `jest`, and not for one imported from @jest/globals. */
import type * as t from "@babel/types";
import { parseSource, placesIn } from "babel-plugin-wrong/internal/transform";
import { HOISTED, isMember, isName } from "../features";

type Edit = [start: number, end: number, text: string];

const MODULE = "@jest/globals";

/**
 * Hoists those calls in SWC's CommonJS output. Each stays where it is, inside a function declaration
 * that the start of its block calls. Text is added only where lines end, so the source map stays true.
 */
export function hoistImportedMocks(code: string): string {
  if (!code.includes(MODULE) || !HOISTED.some((name) => code.includes(`.${name}(`))) return code;
  const { program } = parseSource(code, "output.js");
  const imports = program.body.flatMap(importOfGlobals);
  const names = imports.map(({ name }) => name);

  const edits: Edit[] = [];
  const insert = (at: number, text: string): void => void edits.push([at, at, text]);
  for (const { node: block } of placesIn(program, Object.keys)) {
    if (block.type !== "Program" && block.type !== "BlockStatement") continue;
    for (const [index, each] of block.body.entries()) {
      if (each.type !== "ExpressionStatement" || !isHoisted(each.expression, names)) continue;
      const name = `_hoistedMock${edits.length}`;
      insert(startOf(block), `${name}();`);
      insert(block.body[index - 1]?.end ?? each.start!, `function ${name}() {`);
      insert(each.end!, "}");
    }
  }
  if (edits.length === 0) return code;

  // The mocks need the module before its `import` would have been reached.
  const early = imports.flatMap(({ name, start, end }): Edit[] => [
    [startOf(program), startOf(program), `const ${name} = require("${MODULE}");`],
    [start, end, code.slice(start, end).replace(/\S/g, " ")],
  ]);
  // From the end, so that each edit finds the text before it unchanged. The sort is stable.
  const all = [...early, ...edits].sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  return all.reduceRight(applied, code);
}

const applied = (code: string, [start, end, text]: Edit): string =>
  code.slice(0, start) + text + code.slice(end);

/** `const _globals = require("@jest/globals")`, perhaps through an interop helper. */
function importOfGlobals(statement: t.Statement): { name: string; start: number; end: number }[] {
  if (statement.type !== "VariableDeclaration" || statement.declarations.length > 1) return [];
  const { id, init } = statement.declarations[0]!;
  const isRequire = (node: t.Node | null | undefined): boolean => {
    if (node?.type !== "CallExpression") return false;
    const [first] = node.arguments;
    return isName(node.callee, "require")
      ? first?.type === "StringLiteral" && first.value === MODULE
      : isRequire(first);
  };
  // A variable of the user's own has another name, and stays where it is.
  if (id.type !== "Identifier" || !id.name.startsWith("_globals") || !isRequire(init)) return [];
  return [{ name: id.name, start: statement.start!, end: statement.end! }];
}

/** `_globals.jest.mock(…)`, or a chain of such calls. */
function isHoisted(call: t.Node, modules: string[]): boolean {
  if (call.type !== "CallExpression" || !isMember(call.callee, ...HOISTED)) return false;
  const { object } = call.callee;
  return isMember(object, "jest") ? isName(object.object, ...modules) : isHoisted(object, modules);
}

/** After "use strict", which must stay first. */
const startOf = (block: t.Program | t.BlockStatement): number =>
  block.directives.at(-1)?.end ??
  (block.type === "Program" ? block.body[0]!.start! : block.start! + 1);
