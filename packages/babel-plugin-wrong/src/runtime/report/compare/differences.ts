/** Walks two values together and yields each difference, lazily and in order. */
import { isObject, isProxy } from "../../shared/platform";
import { Assumptions } from "../../values/assumptions";
import { traitsOf } from "../../values/classes";
import { HOP_BUDGET, type Comparer } from "../../values/comparer";
import { areComparable, contentsOf, itemsOf, type Contents } from "../../values/contents";
import { ERROR_KEYS } from "../../values/inner-state";
import { computes, haveSameClass, isEnumerable } from "../../values/kinds";
import {
  demandOf,
  hasKey,
  Pattern,
  wildcardSide,
  written,
  type Demand,
} from "../../values/patterns";
import { Items } from "./items";
import { closestIn } from "./likeness";
import { ABSENT, at, type Difference, type Path } from "./paths";
import { nearestProperty } from "./properties";

export interface Rules {
  /** True for the environment. The walk enters it only if the other side is the environment too. */
  isSecret(value: object): boolean;
  /** True for two lists or instances that are readouts whole, and not member by member. */
  areBestWhole(pair: Difference): boolean;
}

type Walk = IterableIterator<Difference>;

/** Deeper than this, reads of getters and traps are counted, since they may never end. */
const FREE_DEPTH = 64;

export class Differences {
  private readonly met = new Assumptions();
  private readonly items: Items;
  private found = 0;
  private depth = 0;
  private hops = 0;

  constructor(
    private readonly comparer: Comparer,
    private readonly rules: Rules,
  ) {
    this.items = new Items(comparer);
  }

  *between(root: Difference): Walk {
    const open: Iterator<Difference>[] = [[root].values()];
    while ((this.depth = open.length) > 0) {
      const difference = this.advance(open);
      if (!difference) continue;
      this.found++;
      yield difference;
    }
  }

  /**
   * Takes one step. A getter that `equal` did not run may throw, and its object is then skipped.
   */
  private advance(open: Iterator<Difference>[]): Difference | undefined {
    try {
      const next = open.at(-1)!.next();
      if (next.done) return void open.pop();
      const pair = next.value;
      if (pair.finding || pair.first === ABSENT || pair.second === ABSENT) return pair;
      const inside = this.inside(pair);
      if (inside) return void open.push(inside);
      return this.comparer.equal(pair.first, pair.second) ? undefined : pair;
    } catch (error) {
      if (this.comparer.isQuiet) throw error;
      return undefined;
    }
  }

  /** The pairs one level down, or nothing when the two are to be compared whole. */
  private inside(pair: Difference): Walk | undefined {
    const { first: a, second: b } = pair;
    const { comparer, rules } = this;
    if (!isObject(a) || !isObject(b) || a === b) return undefined;
    if (this.met.has(a, b)) return [].values();
    if (comparer.isQuiet && (isProxy(a) || isProxy(b))) return undefined;
    const side = wildcardSide(a, b);
    // A pattern asks only for the variables that it names.
    if (!side && rules.isSecret(a) !== rules.isSecret(b)) return undefined;
    const mayTest = comparer.testers.length > 0 && (!side || Pattern.is(b));
    if (mayTest && comparer.askTesters(a, b) !== undefined) return undefined;

    if (Array.isArray(a) && Array.isArray(written(b)) && rules.areBestWhole(pair)) return undefined;
    const walk = side ? this.ofWildcard(pair, side) : this.ofObjects(pair, a, b);
    if (!walk) return undefined;
    this.met.add(a, b);
    return walk;
  }

  private ofObjects(pair: Difference, a: object, b: object): Walk | undefined {
    const [x, y] = [contentsOf(a, this.comparer.isQuiet), contentsOf(b, this.comparer.isQuiet)];
    const isWhole = ["whole", "node", "iterator", "closed"].includes(x.form);
    if (isWhole || !areComparable(x, y)) return undefined;
    if (x.form === "fields" && this.rules.areBestWhole(pair)) return undefined;
    if (!haveSameClass(a, b)) return areAkin(x, y) ? this.ofTwoClasses(pair, x, y) : undefined;
    // A walk may be a million objects deep, and a generator for each would take much more memory.
    if (x.form === "fields" && !traitsOf(a).hasClass) return this.ofFields(pair, x, y).values();
    return this.ofOneClass(pair, x, y);
  }

  private *ofTwoClasses(pair: Difference, x: Contents, y: Contents): Walk {
    yield { ...pair, finding: { of: "class" } };
    // Collections of different classes always have different fields, so those are not compared.
    if (x.form !== "collection" && y.form !== "collection") yield* this.ofContents(pair, x, y);
    else yield* this.ofContents(pair, { ...x, keys: [] }, { ...y, keys: [] });
  }

  private *ofOneClass(pair: Difference, x: Contents, y: Contents): Walk {
    const before = this.found;
    yield* this.ofContents(pair, x, y);
    const { readouts } = this.comparer.exposedState(pair.first as object, pair.second as object, x);
    // Getters come first, since their names say what differs. Methods, which would only repeat
    // that, are used if nothing else differs.
    const rank = ({ accessor, first }: (typeof readouts)[number]): number =>
      accessor.use === "get" ? Number(isObject(first)) : accessor.use === "compare" ? 3 : 2;
    for (const each of readouts.toSorted((one, other) => rank(one) - rank(other))) {
      const { accessor, first, second } = each;
      if (rank(each) > 1 && this.found > before) return;
      if (accessor.use === "compare") yield { ...pair, finding: { of: "own equals" } };
      else if (!this.mayHop()) continue;
      else if (accessor.use === "iterate") yield { path: pair.path, first, second };
      else
        yield at(
          pair.path,
          { property: accessor.key, isCall: accessor.use === "call" },
          first,
          second,
        );
    }
  }

  private *ofContents(pair: Difference, x: Contents, y: Contents): Walk {
    const { path, first, second } = pair;
    if (x.form === "bytes") yield* this.items.ofBytes(path, x.elements, (y as typeof x).elements);
    const items = itemsOf(first as object, second as object, x, y);
    if (items) yield* this.items.of(path, items);
    yield* this.ofFields(pair, x, y);
  }

  private ofFields({ path, first, second }: Difference, x: Contents, y: Contents): Difference[] {
    const [a, b] = [first as object, second as object];
    const named = x.form === "error" ? ERROR_KEYS : [];
    const read = (holder: object, key: PropertyKey): unknown =>
      named.includes(key as string) || isEnumerable(holder, key)
        ? this.comparer.read(holder, key)
        : ABSENT;
    const keys = [...x.keys, ...y.keys.filter((key) => !isEnumerable(a, key))];
    const held: Difference[] = [];
    const computed: Difference[] = [];
    for (const key of named.length > 0 ? new Set([...named, ...keys]) : keys) {
      const pair = this.tryTo(() => at(path, { property: key }, read(a, key), read(b, key)));
      if (!pair || Object.is(pair.first, pair.second)) continue;
      const isOpen = isObject(pair.first) && isObject(pair.second) && !this.comparer.isQuiet;
      if (!isOpen || !(computes(a, key) || computes(b, key))) held.push(pair);
      else if (this.mayHop()) computed.push(pair);
    }
    // Objects from getters may nest without end, so they are walked last.
    return held.concat(computed);
  }

  private tryTo(read: () => Difference): Difference | undefined {
    try {
      return read();
    } catch {
      return undefined;
    }
  }

  private mayHop(): boolean {
    return (this.depth > FREE_DEPTH ? ++this.hops : this.hops) <= HOP_BUDGET;
  }

  private ofWildcard(pair: Difference, side: "first" | "second"): Walk | undefined {
    const value = pair[side === "first" ? "second" : "first"] as object;
    const demand = demandOf(pair[side] as Pattern, value);
    if (typeof demand === "boolean" || demand.isInverse) return undefined;
    return demand.asks === "equality" ? undefined : this.ofDemand(pair.path, value, demand, side);
  }

  private *ofDemand(
    path: Path | undefined,
    value: object,
    demand: Demand,
    side: "first" | "second",
  ): Walk {
    const { comparer } = this;
    const inOrder = <Each>(found: Each, wanted: Each): [Each, Each] =>
      side === "first" ? [wanted, found] : [found, wanted];
    if (demand.asks === "items") {
      const [first, second] = inOrder(value, demand.wanted);
      yield* this.items.of(path, { kind: "array", first, second });
    } else if (demand.asks === "keys") {
      for (const [key, wanted] of demand.wanted) {
        const found = comparer.read(value, key);
        const has = hasKey(value, key, found);
        const meant = has || isProxy(value) ? undefined : nearestProperty(value, String(key));
        const isNews = meant && !demand.wanted.some(([each]) => each === meant);
        const pair = at(path, { property: key }, ...inOrder(has ? found : ABSENT, wanted));
        yield isNews ? { ...pair, finding: { of: "key", meant } } : pair;
      }
    } else if (demand.asks === "members") {
      const items = comparer.itemsIn(value);
      const met = demand.wanted.map((wanted) =>
        items.findIndex((it) => comparer.equal(it, wanted)),
      );
      const taken = new Set(met);
      const spare = items.map((item, index) => (taken.has(index) ? undefined : item));
      const unlike: unknown[] = [];
      for (const wanted of demand.wanted.filter((_, index) => met[index] === -1)) {
        const closest = isObject(wanted) ? closestIn(spare, wanted, comparer) : undefined;
        if (closest === undefined) {
          unlike.push(wanted);
          continue;
        }
        const [first, second] = inOrder(ABSENT, wanted);
        yield { path, first, second, finding: { of: "member", closest, item: items[closest] } };
        yield at(path, { property: closest }, ...inOrder(items[closest], wanted));
      }
      const [first, second] = inOrder<unknown>(ABSENT, unlike);
      if (unlike.length > 0) yield { path, first, second, finding: { of: "members", items } };
    }
  }
}

/** True when objects of two classes have enough in common for their contents to be worth comparing. */
function areAkin(x: Contents, y: Contents): boolean {
  if (x.form === "map" || x.form === "set") return y.form === x.form || y.form === "collection";
  if (x.form !== "fields") return x.form !== "error";
  const others = new Set(y.keys);
  const shared = x.keys.filter((key) => others.has(key)).length;
  return shared > 0 && shared * 2 >= Math.max(x.keys.length, y.keys.length);
}
