/** Says where in a node's text each of its changed children belongs. */
import * as t from "@babel/types";
import { childrenAt, keysOf, type Children, type OriginalTree } from "./original-tree";
import type { Text } from "./text";

/** The text from `start` to `end` gives way to `content`. They are equal for an insertion. */
export interface Edit {
  start: number;
  end: number;
  content: (string | t.Node | Shortcut)[];
}

/**
 * Text that changes no meaning, and spares TypeScript work. Even with its checks off, it works out
 * the type of the `a` in each `a.b`, in case that is a `const enum`.
 */
interface Shortcut {
  inTypeScript: string;
  beginsStatement?: true;
}

/** A record then needs no type inferred. */
const ANY: Shortcut = { inTypeScript: ": any" };
/** A bare call may narrow a type, so its overloads would be tried against our arguments. */
const VOID: Shortcut = { inTypeScript: "void ", beginsStatement: true };

type List = (t.Node | null)[];

const listOf = (children: Children): List =>
  Array.isArray(children) ? children : children ? [children] : [];

/** `, a, b` */
const asArguments = (nodes: t.Node[]): Edit["content"] => nodes.flatMap((node) => [", ", node]);

const asBindings = (names: t.Node[]): Edit["content"] =>
  names.flatMap<Edit["content"][number]>((name) =>
    t.isIdentifier(name) ? [", ", name.name, ANY] : [", ", name],
  );

const insertion = (at: number, ...content: Edit["content"]): Edit => ({
  start: at,
  end: at,
  content,
});

/** Returns nothing for a node that is new, or so changed that its old text is of no use. */
export function editsOf(node: t.Node, original: OriginalTree, text: Text): Edit[] | undefined {
  const was = original.was(node);
  if (was?.type !== node.type) return undefined;
  const edits: Edit[] = [];
  if (t.isExpressionStatement(node) && hasNewArguments(node.expression, original)) {
    edits.push(insertion(node.start!, VOID));
  }

  for (const key of keysOf(node)) {
    const before = listOf(childrenAt(was, key));
    let after = listOf(childrenAt(node, key));
    if (after.length > before.length) {
      const kept = new Set(before);
      const added =
        key === "body"
          ? addedStatements(node, after as t.Statement[], kept, text)
          : addedItems(was, key, before, after.slice(before.length) as t.Node[], text);
      if (!added) return undefined;
      edits.push(...added);
      after =
        key === "body" ? after.filter((each) => kept.has(each)) : after.slice(0, before.length);
    }
    if (after.length !== before.length) return undefined;

    before.forEach((old, at) => {
      const child = after[at];
      if (!old || !child || (child === old && original.isUntouched(old))) return;
      // `{ a }` becomes `{ a: r[1] = a }`.
      const label = t.isObjectProperty(was) && was.shorthand && t.isIdentifier(old) && old.name;
      edits.push({
        start: old.start!,
        end: old.end!,
        content: label ? [`${label}: `, child] : [child],
      });
    });
  }
  return edits.sort((a, b) => a.start - b.start || a.end - b.end);
}

function hasNewArguments(node: t.Node, original: OriginalTree): boolean {
  const was = original.was(node);
  return (
    t.isCallExpression(node) &&
    t.isCallExpression(was) &&
    node.arguments.length > was.arguments.length
  );
}

/** A new statement goes before the comments of the next, so `istanbul ignore` keeps its subject. */
function addedStatements(
  block: t.Node,
  all: t.Statement[],
  kept: Set<unknown>,
  text: Text,
): Edit[] {
  const edits: Edit[] = [];
  let next = t.isProgram(block) ? block.end! : block.end! - 1;
  for (const statement of all.toReversed()) {
    if (kept.has(statement)) {
      next = statement.start!;
      continue;
    }
    const at = text.endOfTokenBefore(next);
    const content = isHoisted(statement) ? inOwnBlock(statement) : [statement];
    if (at > 0) {
      edits.push(insertion(at, "{;".includes(text.code[at - 1]!) ? "" : ";", ...content));
    } else if (isHoisted(statement)) {
      // Pragmas must stay at the top of the file, and a `var` means the same at the bottom.
      edits.push(insertion(text.endOfTokenBefore(block.end!), ";", ...content));
    } else {
      edits.push(insertion(next, statement));
    }
  }
  return edits.reverse();
}

/** ts-jest hoists `jest.mock` in a block only if that block itself declares a variable. */
function inOwnBlock({ declarations }: t.VariableDeclaration): Edit["content"] {
  return ["{var ", ...asBindings(declarations.map(({ id }) => id)).slice(1), ";}"];
}

const isHoisted = (statement: t.Statement): statement is t.VariableDeclaration =>
  t.isVariableDeclaration(statement, { kind: "var" }) &&
  statement.declarations.every(({ init }) => !init);

/** New arguments and parameters follow the user's, and come before a trailing comma. */
function addedItems(
  was: t.Node,
  key: string,
  before: List,
  added: t.Node[],
  text: Text,
): Edit[] | undefined {
  const last = before.at(-1);
  const content = (key === "params" ? asBindings : asArguments)(added).slice(last ? 0 : 1);
  if (key === "arguments") return [insertion(last?.end ?? was.end! - 1, ...content)];
  if (key !== "params" || !t.isFunction(was)) return undefined;

  const close = text.lastParenthesis(last?.end ?? was.start!, (was.returnType ?? was.body).start!);
  if (close !== undefined) return [insertion(last?.end ?? close, ...content)];
  // `x => …` has no parentheses yet.
  return [insertion(last!.start!, "("), insertion(last!.end!, ...content, ")")];
}
