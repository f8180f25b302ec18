/**
 * Finds the user's nodes in what a compiler made of them. The source map proposes a twin, and the
 * two syntax trees must agree. Where they do not, `NoPlace` is thrown.
 */
import type * as t from "@babel/types";
import { isNode } from "../plugin/places";
import { SPELLED_FROM } from "../plugin/plain";
import { heldBy, isFunction, isWrapper, unwrap } from "../plugin/syntax";
import { insertion, isHoisted, statementBefore, type Edit, type Layout } from "./edits";
import type { Segment } from "./maps";
import { childAt, holdsStatements, type Entry, type OriginalTree } from "./original-tree";
import { NoPlace } from "./output";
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
  private readonly alikes = new Map<Entry, t.Node>();

  constructor(
    private readonly original: OriginalTree,
    source: Text,
    { text, program, mappings }: Compiled,
  ) {
    this.text = text;
    this.alikes.set(original.root, program);
    mappings.forEach((segments, line) => {
      for (const segment of segments) {
        if (segment.length === 1) continue;
        const origin = source.lineStarts[segment[2]]! + segment[3];
        addTo(this.origins, text.lineStarts[line]! + segment[0], origin);
      }
    });
    const todo: unknown[] = [program];
    while (todo.length > 0) {
      const next = todo.pop();
      if (Array.isArray(next)) for (const each of next) todo.push(each);
      if (!isNode(next) || next.type === "Identifier") continue;
      for (const origin of this.origins.get(next.end!) ?? []) addTo(this.nodes, origin, next);
      for (const value of Object.values(next)) if (typeof value === "object") todo.push(value);
    }
  }

  alike(entry: Entry): t.Node {
    let twin = this.alikes.get(entry);
    if (!twin) {
      const fits = (each: t.Node): boolean => hasShapeOf(entry, each);
      twin = this.atRangeOf(entry, fits) ?? unwrap(this.standIn(entry));
      if (!fits(twin)) throw new NoPlace();
      this.alikes.set(entry, twin);
    }
    return twin;
  }

  /** It is `repo_1.Repo` for `Repo`, and `a` for both `a` and `(a as B)`. */
  standIn(entry: Entry): t.Node {
    if (!entry.parent) return this.alike(entry);
    let outer = entry;
    while (isWrapper(outer.parent!.node)) outer = outer.parent!;
    const { node, key, index } = outer;
    const parent = outer.parent!;

    let twin = heldBy(this.alike(parent), key);
    if (Array.isArray(twin)) {
      const length =
        key === parent.listKey ? parent.length : (heldBy(parent.node, key) as []).length;
      twin = twin.length === length ? twin[index!] : undefined;
    }
    if (!twin || !this.isMappedTo(node, twin)) throw new NoPlace();
    return twin;
  }

  endOfHead(fn: Entry): number {
    return (this.alike(fn) as t.Function).body.start!;
  }

  /** Compilers add, drop and move statements, so only the top of a block is a sure place. */
  addStatement(block: Entry, statement: t.Statement, next: Entry | undefined): Edit[] {
    const owner = block.parent;
    // An import would have to be compiled.
    if (next?.index || (!owner && !isHoisted(statement))) throw new NoPlace();
    // A variable needs only a function that runs once for each call. It may have lost its `async`.
    const fn = isHoisted(statement) && owner && isFunction(owner.node) && owner;
    const body = ((fn && this.atRangeOf(fn, isFunction)) as t.Function | undefined)?.body;
    if (body && body.type !== "BlockStatement") {
      return [insertion(body.start!, "{ ", statement, " return "), insertion(body.end!, "; }")];
    }
    const twin = body ?? (this.alike(block) as t.BlockStatement);
    if (!Array.isArray(twin.body)) throw new NoPlace();
    return [statementBefore(twin.body[0], statement, twin, this.text)];
  }

  textFor(node: t.Node): string | undefined {
    if (node.type.endsWith("TypeParameterInstantiation")) return "";
    const name = SPELLED_FROM.get(node);
    if (!name) return undefined;
    const { start, end } = this.standIn(this.original.entries.get(name)!);
    const text = this.text.code.slice(start!, end!);
    if (text.search(LINE_BREAK) >= 0) throw new NoPlace();
    return text;
  }

  private isMappedTo(node: t.Node, twin: t.Node): boolean {
    const isBlock = node.type === "BlockStatement";
    // A function's opening brace has no mapping.
    if (isBlock || twin.type === "BlockStatement") return node.type === twin.type;
    if ((node.type === "SpreadElement") !== (twin.type === "SpreadElement")) return false;
    return (
      this.origins.get(twin.start!)?.some((at) => at >= node.start! && at < node.end!) ||
      (twin.type === "ParenthesizedExpression" && this.isMappedTo(node, twin.expression))
    );
  }

  /** The one node of the output that is mapped to both ends of this one. */
  private atRangeOf(entry: Entry, fits: (twin: t.Node) => boolean): t.Node | undefined {
    const { node, parent } = entry;
    // Parsers differ on whether a function begins with its `export` or its decorators.
    const body = isFunction(node) && childAt(entry, "body");
    const first =
      body && parent!.node.type.startsWith("Export") ? parent!.node.start! : node.start!;
    const isStart = (at: number): boolean =>
      body ? at >= first && at < body.start! : at === first;
    const found = this.nodes
      .get(node.end!)
      ?.filter((twin) => this.origins.get(twin.start!)?.some(isStart) && fits(twin));
    // With two copies of a claim, one would be left without its parts.
    if (found && found.length > 1) throw new NoPlace();
    return found?.[0];
  }
}

type Shape = Partial<Record<"operator" | "computed" | "optional" | "async" | "generator", unknown>>;

/** Two nodes with the same shape do the same with their children. */
function hasShapeOf(entry: Entry, twin: t.Node): boolean {
  if (entry.node.type !== twin.type) return false;
  const [a, b] = [entry.node as Shape, twin as Shape];
  const hasItems = entry.listKey && !holdsStatements(entry);
  return (
    a.operator === b.operator &&
    !a.computed === !b.computed &&
    !a.optional === !b.optional &&
    !a.async === !b.async &&
    !a.generator === !b.generator &&
    (!hasItems || (heldBy(twin, entry.listKey!) as t.Node[]).length === entry.length)
  );
}

function addTo<Item>(lists: Map<number, Item[]>, key: number, item: Item): void {
  const list = lists.get(key);
  if (!list) lists.set(key, [item]);
  else if (!list.includes(item)) list.push(item);
}
