/** Deep equality, in linear time. Past a few levels it keeps its own stack, so nesting has no limit. */
import { entriesOf } from "../../built-ins";
import { isObject, isProxy } from "../shared/platform";
import { Assumptions } from "./assumptions";
import { haveSameElements } from "./bytes";
import { traitsOf } from "./classes";
import type { Collections } from "./collections";
import {
  areComparable,
  areEqualNodes,
  contentsOf,
  doubtAbout,
  itemsOf,
  type Contents,
} from "./contents";
import { cannotSee, exposedStateOf, type ExposedState } from "./hidden-state";
import { ERROR_KEYS, timeOf } from "./inner-state";
import { computes, haveSameClass, isEnumerable, keysOf, propertyOf, sizeOf } from "./kinds";
import { areAllPaired, pairUp, unshared } from "./pairing";
import {
  demandOf,
  hasKey,
  isMisplaced,
  Pattern,
  wildcardSide,
  written,
  type Demand,
} from "./patterns";
import { isPromise } from "./promises";
import { simpleKindOf } from "./simple-kinds";
import { askTesters, NO_TESTERS, type Tester } from "./testers";

// Reading a global is slow in Jest's sandbox.
const { is } = Object;

/** What a quiet comparer reads in place of a getter's value. It is equal to everything. */
export const UNSEEN = Symbol("unseen");

/** Most values are shallower than this, and are compared by recursion, with no check for cycles. */
const SHALLOW = 24;
/** A pair that took more steps than this is remembered, since it may be shared. */
const COSTLY = 200;
/**
 * Getters and proxies can return new objects for ever. A hop is one step through a getter or a
 * trap. After this many on one path, further hops count against `HOP_BUDGET`.
 */
const FREE_HOPS = 32;
export const HOP_BUDGET = 20_000;
const NEVER_ENDS =
  "cannot reach the end of these values: their getters keep giving new objects. " +
  "Compare the properties that matter, as matches(value, pattern) does.";

export const MET_PROMISE = "would compare a value with a promise. Await it first.";

export interface Options {
  testers?: readonly Tester[];
  /** A quiet comparer runs no getter, trap or method of the values, except for matchers. */
  isQuiet?: boolean;
}

export class Comparer {
  /**
   * Keeps one instance alive. Otherwise a garbage collection discards V8's hidden class and the
   * optimised code, and the next comparison takes twice as long.
   */
  static readonly idle = new Comparer();

  /** Set when an answer of true is uncertain: the reason, worded to follow a helper's name. */
  doubt: string | undefined;
  /** True once a promise has differed from a value: an answer of false may be due to that alone. */
  hasMetPromise = false;
  /** How many pairs have been looked at. */
  steps = 0;
  readonly testers: readonly Tester[];
  readonly isQuiet: boolean;
  /** True when plain objects and arrays need only their keys and items compared. */
  private readonly isSimple: boolean;
  private assumed: Assumptions | undefined;
  /** The pairs still to compare: `[a, b, hops, a, b, hops, ...]`. */
  private readonly todo: unknown[] = [];
  /** Levels of recursion left. When they have once run out, all pairs go through `todo`. */
  private room = SHALLOW;
  private isDeep = false;
  /** How many getters and traps led to the current pair. */
  private hops = 0;
  private hopsSpent = 0;
  private nestedAttempts = 0;

  constructor({ testers = NO_TESTERS, isQuiet = false }: Options = {}) {
    this.testers = testers;
    this.isQuiet = isQuiet;
    this.isSimple = !isQuiet && testers.length === 0;
  }

  equal(first: unknown, second: unknown): boolean {
    return this.attempt(() => this.queue(first, second));
  }

  /** True when one of the items is equal to `wanted`. A sure match is preferred to a doubtful one. */
  includes(items: Iterable<unknown>, wanted: unknown): boolean {
    const { doubt: before } = this;
    let doubt: string | undefined;
    let isSure = false;
    this.doubt = undefined;
    for (const item of items) {
      const mark = this.assumed?.mark ?? 0;
      if (!this.equal(item, wanted)) continue;
      if ((isSure = this.doubt === undefined)) break;
      [doubt, this.doubt] = [this.doubt, undefined];
      this.assumed?.withdraw(mark);
    }
    this.doubt = before ?? (isSure ? undefined : doubt);
    return isSure || doubt !== undefined;
  }

  /** A property's value. When quiet, it is `UNSEEN` if it takes a getter to know. */
  read(object: object, key: PropertyKey): unknown {
    if (!this.isQuiet) return object[key as keyof object];
    const property = propertyOf(object, key);
    return !property || "value" in property ? property?.value : UNSEEN;
  }

  /** What the accessors of two instances of one class expose of their hidden state. */
  exposedState(a: object, b: object, { form, keys }: Contents): ExposedState {
    const traits = traitsOf(a);
    // The getters of a buffer or a URL say where it is kept, or repeat what has been compared.
    if (form === "bytes" || (form === "whole" && traits.interfaces.size > 0))
      return NOTHING_EXPOSED;
    const isOpaque = form === "fields" && keys.length === 0 && traits.hasClass;
    if (!traits.hasClass || (!isOpaque && traits.accessors.length === 0)) return NOTHING_EXPOSED;
    if (!this.isQuiet) return exposedStateOf(a, b, keys, form, looksSame);
    return {
      readouts: [],
      doubt: traits.accessors.length > 0 || traits.mayHoldState ? cannotSee(a) : undefined,
    };
  }

  /** Runs `start`, and all that it queues. On a difference, the queue and assumptions roll back. */
  private attempt(start: () => boolean): boolean {
    const { todo, hops, doubt, room } = this;
    const base = todo.length;
    const mark = this.assumed?.mark ?? 0;
    let isEqual = false;
    this.nestedAttempts++;
    try {
      let holds = start();
      while (holds && todo.length > base) {
        this.hops = todo.pop() as number;
        const b = todo.pop();
        holds = this.step(todo.pop(), b);
      }
      return (isEqual = holds);
    } finally {
      this.nestedAttempts--;
      this.hops = hops;
      this.room = room;
      if (!isEqual) {
        if (todo.length > base) todo.length = base;
        this.doubt = doubt;
        this.assumed?.withdraw(mark);
      }
    }
  }

  /** Compares a pair now, or defers it. False only if it was compared now, and differs. */
  private queue(a: unknown, b: unknown, isComputed = false): boolean {
    this.steps++;
    if (is(a, b)) return true;
    if (this.isSimple && typeof a !== "object" && typeof b !== "object") return false;
    if (!isObject(a) || !isObject(b)) return this.step(a, b);
    if (this.isDeep || this.room === 0) return this.defer(a, b, isComputed);

    const { steps } = this;
    this.room--;
    const isEqual = this.step(a, b);
    this.room++;
    if (isEqual && this.steps - steps > COSTLY) this.assume(a, b);
    return isEqual;
  }

  private defer(a: object, b: object, isComputed: boolean): true {
    this.isDeep = true;
    const hops = isComputed ? this.hops + 1 : this.hops;
    // Nested attempts use up the call stack, so a hop costs more the deeper it is nested.
    if (isComputed && hops > FREE_HOPS) this.hopsSpent += this.nestedAttempts;
    if (isComputed && this.hopsSpent > HOP_BUDGET) this.doubt = NEVER_ENDS;
    else this.todo.push(a, b, hops);
    return true;
  }

  private assume(a: object, b: object): void {
    (this.assumed ??= new Assumptions()).add(a, b);
  }

  /** Compares one level, and queues what is below it. */
  private step(a: unknown, b: unknown): boolean {
    if (this.compare(a, b)) return true;
    if (!this.isQuiet) this.hasMetPromise ||= isMisplaced(a, b) || isMisplaced(b, a);
    return false;
  }

  private compare(a: unknown, b: unknown): boolean {
    if (a === UNSEEN || b === UNSEEN) return this.cannotTell("may not run a getter.");
    const areObjects = isObject(a) && isObject(b);
    if (areObjects) {
      if (this.assumed?.has(a, b)) return true;
      if (this.isDeep) this.assume(a, b);
      const verdict = this.isSimple ? this.compareSimply(a, b) : undefined;
      if (verdict !== undefined) return verdict;
    }
    if (this.isQuiet && (isProxy(a) || isProxy(b))) {
      return isObject(a) && isObject(b) && this.cannotTell("may not run a trap.");
    }
    const side = wildcardSide(a, b);
    const mayTest = this.testers.length > 0 && (!side || Pattern.is(a) || Pattern.is(b));
    const tested = mayTest ? this.askTesters(a, b) : undefined;
    if (tested !== undefined) return tested;
    if (side) return side === "first" ? this.meets(b, a) : this.meets(a, b);
    return areObjects && this.compareObjects(a, b);
  }

  /** The verdict of the project's testers, if one of them knows these values. */
  askTesters(a: unknown, b: unknown): boolean | undefined {
    return askTesters(this.testers, written(a), written(b), (x, y, testers) => {
      // A tester may pass `equals` a list without itself, and must then not be called again.
      const comparer = new Comparer({ testers, isQuiet: this.isQuiet });
      const isEqual = comparer.equal(x, y);
      this.doubt ??= comparer.doubt;
      this.hasMetPromise ||= comparer.hasMetPromise;
      return isEqual;
    });
  }

  private cannotTell(doubt: string): true {
    this.doubt ??= doubt;
    return true;
  }

  /** A fast path for the commonest pairs. It returns `undefined` for any other. */
  private compareSimply(a: object, b: object): boolean | undefined {
    switch (simpleKindOf(a, b)) {
      case "literal":
        return this.compareFields(a, b, keysOf(a), keysOf(b));
      case "instance": {
        const keys = keysOf(a);
        return keys.length > 0 ? this.compareFields(a, b, keys, keysOf(b)) : undefined;
      }
      case "date":
        return is(timeOf(a), timeOf(b)) && this.compareFields(a, b, keysOf(a), keysOf(b));
      case "list":
        return this.compareLists(a as unknown[], b as unknown[]);
      default:
        return undefined;
    }
  }

  private compareObjects(a: object, b: object): boolean {
    const isSameClass = haveSameClass(a, b);
    if (!isSameClass && !traitsOf(a).isIterator && !traitsOf(b).isIterator) return false;
    const x = contentsOf(a, this.isQuiet);
    const y = contentsOf(b, this.isQuiet);
    const doubt = doubtAbout(a, b, x, y);
    if (doubt) return this.cannotTell(doubt);
    if (!isSameClass || !areComparable(x, y)) return false;

    if (x.form === "node") return areEqualNodes(a, b);
    if (!this.compareFields(a, b, x.keys, y.keys)) return false;
    if (x.form === "bytes") return haveSameElements(x.elements, (y as typeof x).elements);
    if (x.form === "whole" && !this.queue(x.state, (y as typeof x).state)) return false;
    if (x.form === "error" && !ERROR_KEYS.every((key) => this.compareAt(a, b, key))) return false;
    const items = itemsOf(a, b, x, y);
    if (items && !this.compareItems(items, x.form === "collection")) return false;

    const exposedState = this.exposedState(a, b, x);
    this.doubt ??= exposedState.doubt;
    return exposedState.readouts.every(({ first, second }) => this.queue(first, second, true));
  }

  private compareFields(a: object, b: object, keys: PropertyKey[], others: PropertyKey[]): boolean {
    if (keys.length !== others.length) return false;
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index]!;
      if (key !== others[index] && !isEnumerable(b, key)) return false;
      if (!this.compareAt(a, b, key)) return false;
    }
    return true;
  }

  private compareAt(a: object, b: object, key: PropertyKey): boolean {
    const x = this.read(a, key);
    const mayBeEndless = this.isDeep && !this.isQuiet && isObject(x);
    return this.queue(x, this.read(b, key), mayBeEndless && (computes(a, key) || computes(b, key)));
  }

  private compareItems({ kind, first, second }: Collections, isComputed: boolean): boolean {
    if (isComputed && this.isDeep) return this.defer(first, second, true);
    return kind === "array"
      ? this.compareLists(first as unknown[], second as unknown[])
      : this.compareMembers(first, second, kind);
  }

  private compareLists(a: unknown[], b: unknown[]): boolean {
    const { length } = a;
    if (length !== b.length) return false;
    for (let index = 0; index < length; index++) {
      // From the first hole, compare by keys: a sparse array's length may be in the billions.
      if (!(index in a && index in b)) {
        return this.compareFields(a, b, keysOf(a).slice(index), keysOf(b).slice(index));
      }
      const isShort = !this.isQuiet && !this.isDeep;
      if (!(isShort ? this.queue(a[index], b[index]) : this.compareAt(a, b, index))) return false;
    }
    return true;
  }

  private compareMembers(a: object, b: object, kind: "map" | "set"): boolean {
    const size = sizeOf(a, kind);
    if (size !== sizeOf(b, kind)) return false;
    this.steps += size;
    if (kind === "map") {
      const { get, has } = Map.prototype;
      for (const [key, value] of entriesOf(a)) {
        if (!isObject(key) && has.call(b, key) && !this.queue(value, get.call(b, key)))
          return false;
      }
    }
    const [first, second] = [unshared(a, b, kind), unshared(b, a, kind)];
    if (first.length !== second.length) return false;
    // A single candidate is queued with no nested attempt, so nested Sets use no call stack.
    if (first.length <= 1) return this.queue(first[0], second[0]);
    return areAllPaired(pairUp({ first, second }, this, 1));
  }

  private meets(value: unknown, wildcard: unknown): boolean {
    const demand = demandOf(wildcard as Pattern, value);
    if (typeof demand === "boolean") return demand;
    const asksNothing = demand.asks === "keys" && demand.wanted.length === 0;
    if (asksNothing && !this.isQuiet && isPromise(value)) return this.cannotTell(MET_PROMISE);
    if (!demand.isInverse) return this.meetsDemand(value as object, demand);

    const { doubt: before } = this;
    this.doubt = undefined;
    const isSurelyMet =
      this.attempt(() => this.meetsDemand(value as object, demand)) && !this.doubt;
    const isUnawaited = !this.isQuiet && (this.hasMetPromise || isPromise(value));
    this.doubt ??= isUnawaited && !isSurelyMet ? MET_PROMISE : before;
    return !isSurelyMet;
  }

  private meetsDemand(value: object, demand: Demand): boolean {
    switch (demand.asks) {
      case "keys":
        return demand.wanted.every(([key, wanted]) => {
          const found = this.read(value, key);
          const isComputed = this.isDeep && !this.isQuiet && computes(value, key);
          return hasKey(value, key, found) && this.queue(found, wanted, isComputed);
        });
      case "items":
        return this.compareLists(value as unknown[], demand.wanted);
      case "members":
        return demand.wanted.every((wanted) => this.includes(this.itemsIn(value), wanted));
      case "equality":
        return this.queue(value, demand.wanted);
    }
  }

  itemsIn(array: object): unknown[] {
    const items = array as unknown[];
    return this.isQuiet ? Array.from(items.keys(), (index) => this.read(items, index)) : items;
  }
}

const NOTHING_EXPOSED: ExposedState = { readouts: [] };

const looksSame = (a: unknown, b: unknown): boolean => new Comparer({ isQuiet: true }).equal(a, b);
