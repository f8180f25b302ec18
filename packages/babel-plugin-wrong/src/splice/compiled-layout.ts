/**
 * Finds the user's nodes in what a compiler made of them. The source map suggests a match, and the
 * two syntax trees must agree on it. Where they do not, `NoMatch` is thrown.
 */
import type * as t from "@babel/types";
import { placesIn } from "../plugin/places";
import { SPELLED_FROM } from "../plugin/plain";
import { heldBy, isFunction, isWrapper, unwrap } from "../plugin/syntax";
import { insertion, isHoisted, statementBefore, type Edit, type Layout } from "./edits";
import type { Segment } from "./maps";
import { childAt, holdsStatements, type Entry, type OriginalTree } from "./original-tree";
import { NoMatch } from "./output";
import { LINE_BREAK, type Text } from "./text";

export interface Compiled {
  text: Text;
  program: t.Program;
  mappings: Segment[][];
}

export class CompiledLayout implements Layout {
  readonly text: Text;
  /** The positions in the source that each position in the output is mapped to. */
  private readonly origins = new Map<number, number[]>();
  /** The output's nodes, by the origin of their end. */
  private readonly nodes = new Map<number, t.Node[]>();
  private readonly sameShapes = new Map<Entry, t.Node>();

  constructor(
    private readonly original: OriginalTree,
    source: Text,
    { text, program, mappings }: Compiled,
  ) {
    this.text = text;
    this.sameShapes.set(original.root, program);
    mappings.forEach((segments, line) => {
      for (const segment of segments) {
        if (segment.length === 1) continue;
        const origin = source.lineStarts[segment[2]]! + segment[3];
        addTo(this.origins, text.lineStarts[line]! + segment[0], origin);
      }
    });
    for (const { node } of placesIn(program, Object.keys)) {
      if (node.type === "Identifier") continue;
      for (const origin of this.origins.get(node.end!) ?? []) addTo(this.nodes, origin, node);
    }
  }

  sameShaped(entry: Entry): t.Node {
    let match = this.sameShapes.get(entry);
    if (!match) {
      const fits = (each: t.Node): boolean => hasShapeOf(entry, each);
      match = this.atRangeOf(entry, fits) ?? unwrap(this.counterpart(entry));
      if (!fits(match)) throw new NoMatch();
      this.sameShapes.set(entry, match);
    }
    return match;
  }

  /** It is `repo_1.Repo` for `Repo`, and `a` for both `a` and `(a as B)`. */
  counterpart(entry: Entry): t.Node {
    if (!entry.parent) return this.sameShaped(entry);
    let outer = entry;
    while (isWrapper(outer.parent!.node)) outer = outer.parent!;
    const { node, key, index } = outer;
    const parent = outer.parent!;

    let match = heldBy(this.sameShaped(parent), key);
    if (Array.isArray(match)) {
      const length =
        key === parent.listKey ? parent.length : (heldBy(parent.node, key) as []).length;
      match = match.length === length ? match[index!] : undefined;
    }
    if (!match || !this.isMappedTo(node, match)) throw new NoMatch();
    return match;
  }

  endOfHead(fn: Entry): number {
    return (this.sameShaped(fn) as t.Function).body.start!;
  }

  /** Compilers add, drop and move statements, so one is added only at the top of a block. */
  addStatement(block: Entry, statement: t.Statement, next: Entry | undefined): Edit[] {
    const owner = block.parent;
    // An added `import` would be left uncompiled.
    if (next?.index || (!owner && !isHoisted(statement))) throw new NoMatch();
    // A `var` can go in any function that maps to this one, even if `async` was compiled away.
    const fn = isHoisted(statement) && owner && isFunction(owner.node) && owner;
    const body = ((fn && this.atRangeOf(fn, isFunction)) as t.Function | undefined)?.body;
    if (body && body.type !== "BlockStatement") {
      return [insertion(body.start!, "{ ", statement, " return "), insertion(body.end!, "; }")];
    }
    const match = body ?? (this.sameShaped(block) as t.BlockStatement);
    if (!Array.isArray(match.body)) throw new NoMatch();
    return [statementBefore(match.body[0], statement, match, this.text)];
  }

  textFor(node: t.Node): string | undefined {
    if (node.type.endsWith("TypeParameterInstantiation")) return "";
    const name = SPELLED_FROM.get(node);
    if (!name) return undefined;
    const { start, end } = this.counterpart(this.original.entries.get(name)!);
    const text = this.text.code.slice(start!, end!);
    if (text.search(LINE_BREAK) >= 0) throw new NoMatch();
    return text;
  }

  private isMappedTo(node: t.Node, match: t.Node): boolean {
    const isBlock = node.type === "BlockStatement";
    // A function's opening brace has no mapping.
    if (isBlock || match.type === "BlockStatement") return node.type === match.type;
    if ((node.type === "SpreadElement") !== (match.type === "SpreadElement")) return false;
    return (
      this.origins.get(match.start!)?.some((at) => at >= node.start! && at < node.end!) ||
      (match.type === "ParenthesizedExpression" && this.isMappedTo(node, match.expression))
    );
  }

  /** The one node of the output that is mapped to both ends of this one. */
  private atRangeOf(entry: Entry, fits: (match: t.Node) => boolean): t.Node | undefined {
    const { node, parent } = entry;
    // Parsers differ on whether a function begins with its `export` or its decorators.
    const body = isFunction(node) && childAt(entry, "body");
    const first =
      body && parent!.node.type.startsWith("Export") ? parent!.node.start! : node.start!;
    const isStart = (at: number): boolean =>
      body ? at >= first && at < body.start! : at === first;
    const found = this.nodes
      .get(node.end!)
      ?.filter((match) => this.origins.get(match.start!)?.some(isStart) && fits(match));
    // With two copies of a claim, one would be left without its parts.
    if (found && found.length > 1) throw new NoMatch();
    return found?.[0];
  }
}

type Shape = Partial<Record<"operator" | "computed" | "optional" | "async" | "generator", unknown>>;

/** Two nodes with the same shape do the same with their children. */
function hasShapeOf(entry: Entry, match: t.Node): boolean {
  if (entry.node.type !== match.type) return false;
  const [a, b] = [entry.node as Shape, match as Shape];
  const hasItems = entry.listKey && !holdsStatements(entry);
  return (
    a.operator === b.operator &&
    !a.computed === !b.computed &&
    !a.optional === !b.optional &&
    !a.async === !b.async &&
    !a.generator === !b.generator &&
    (!hasItems || (heldBy(match, entry.listKey!) as t.Node[]).length === entry.length)
  );
}

function addTo<Item>(lists: Map<number, Item[]>, key: number, item: Item): void {
  const list = lists.get(key);
  if (!list) lists.set(key, [item]);
  else if (!list.includes(item)) list.push(item);
}
