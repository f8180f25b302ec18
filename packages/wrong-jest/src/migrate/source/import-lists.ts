/** Reads the statements that load modules, and edits the names between their braces. */
import type * as t from "@babel/types";
import { rootOf, unwrap } from "babel-plugin-wrong/internal/syntax";
import type { Edit, SourceFile } from "./file";
import { isVariable } from "./names";

/** The module that a top-level `const … = require(…)` loads. */
export function requiredIn(statement: t.Statement): string | undefined {
  const init = statement.type === "VariableDeclaration" && statement.declarations[0]!.init;
  const call = init ? rootOf(init) : undefined;
  if (call?.type !== "CallExpression" || (call.callee as t.Identifier).name !== "require") return;
  return (call.arguments[0] as t.StringLiteral | undefined)?.value;
}

export const moduleIn = (statement: t.Statement): string | undefined =>
  statement.type === "ImportDeclaration" ? statement.source.value : requiredIn(statement);

/** The names between the braces of a statement that loads a module, if it declares nothing else. */
export function listIn(statement: t.Statement): t.Node[] {
  let list: t.Node[] = [];
  if (statement.type === "ImportDeclaration") {
    if (statement.importKind !== "type") list = statement.specifiers;
  } else if (requiredIn(statement) !== undefined) {
    const [{ id, init }, other] = (statement as t.VariableDeclaration).declarations as [
      t.VariableDeclarator,
      unknown?,
    ];
    const isWhole = unwrap(init!).type === "CallExpression" && !other;
    if (id.type === "ObjectPattern" && isWhole) list = id.properties;
  }
  const isNamed = ({ type }: t.Node): boolean =>
    ["ImportSpecifier", "ObjectProperty"].includes(type);
  return list.every(isNamed) ? list : [];
}

export function extended(file: SourceFile, list: t.Node[], names: string[]): Edit {
  const { start, end } = list.at(-1)!;
  const before = file.lineBefore(start!);
  const gap = before.trim() === "" ? file.newline + before : " ";
  return { start: end!, end: end!, text: names.map((name) => `,${gap}${name}`).join("") };
}

/** Takes one of several names out, with a comma. Any comment beside it keeps it in. */
export function shortened(file: SourceFile, list: t.Node[], name: t.Node): Edit[] {
  const at = list.indexOf(name);
  const [start, end] = at === 0 ? [name.start!, list[1]!.start!] : [list[at - 1]!.end!, name.end!];
  return file.text.slice(start, end).includes("/") ? [] : [{ start, end, text: "" }];
}

/**
 * The imported `expect`, if only the calls that began at `converted` used it. Linters and
 * `noUnusedLocals` would object to it.
 */
export function unusedExpect(
  file: SourceFile,
  converted: Set<number>,
): { statement: t.Statement; name: t.Node } | undefined {
  for (const statement of file.tree.program.body) {
    if (!["@jest/globals", "vitest"].includes(moduleIn(statement)!)) continue;
    for (const name of listIn(statement) as (t.ImportSpecifier | t.ObjectProperty)[]) {
      const [key, local] = "local" in name ? [name.imported, name.local] : [name.key, name.value];
      if ((key as t.Identifier).name !== "expect" || local.type !== "Identifier") continue;
      const uses = file.places.filter(
        (place) => isVariable(place, local.name) && place.parent!.node !== name,
      );
      if (uses.length > 0 && uses.every(({ node }) => converted.has(node.start!)))
        return { statement, name };
    }
  }
  return undefined;
}
