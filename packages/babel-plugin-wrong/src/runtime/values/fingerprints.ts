/** Structural hashes: equal values have the same fingerprint, and different values seldom do. */
import { isObject, isProxy } from "../shared/platform";
import { traitsOf } from "./classes";
import type { Comparer } from "./comparer";
import { contentsOf, entriesIn } from "./contents";
import { stableResultsOf } from "./hidden-state";
import { keysOf, sizeOf } from "./kinds";
import { isWildcard } from "./patterns";
import { isPromise } from "./promises";

const { imul } = Math;

/** Getters can return new objects for ever, so one fingerprint visits at most this many. */
const MOST_OBJECTS = 10_000;

export class Fingerprints {
  /** False once two equal values may have got different fingerprints. */
  areExact: boolean;
  /** True once a value was too large to look at in full. */
  hasCut = false;
  /** How many matchers and patterns have been met. */
  wildcards = 0;
  /** A cache for each depth, so that a graph that all members share is walked once. */
  private readonly known: Map<object, number>[] = [];
  private readonly identities = new Map<unknown, number>();
  private objectsLeft = 0;

  constructor(private readonly comparer: Comparer) {
    this.areExact = comparer.testers.length === 0;
  }

  /** The fingerprint of the top `depth` levels of a value. */
  of(value: unknown, depth: number): number {
    this.objectsLeft = MOST_OBJECTS;
    return this.ofValue(value, depth);
  }

  private ofValue(value: unknown, depth: number): number {
    if (typeof value === "function") return this.identityOf(value);
    if (!isObject(value)) {
      if (typeof value === "number" && (value | 0) === value) return value | 0;
      return typeof value === "symbol" ? this.identityOf(value) : ofText(`${value as string}`);
    }
    if (this.comparer.isQuiet && isProxy(value)) return this.giveUp();
    if (isWildcard(value)) {
      this.wildcards++;
      return this.giveUp();
    }
    if (depth === 0) return 0;
    if (this.objectsLeft-- > 0) return this.ofContents(value, depth - 1);
    this.hasCut = true;
    return this.giveUp();
  }

  private giveUp(): 0 {
    this.areExact = false;
    return 0;
  }

  private ofInner(value: unknown, depth: number): number {
    if (typeof value !== "object" || !value || depth === 0) return this.ofValue(value, depth);
    const known = (this.known[depth] ??= new Map());
    let fingerprint = known.get(value);
    if (fingerprint !== undefined) return fingerprint;
    const { wildcards } = this;
    fingerprint = this.ofValue(value, depth);
    // A value that holds a wildcard is not cached, so that each of its holders counts the wildcard.
    if (wildcards === this.wildcards) known.set(value, fingerprint);
    return fingerprint;
  }

  /**
   * The hashes of the contents are added up, so that the order of keys and members has no effect.
   */
  private ofContents(value: object, depth: number): number {
    const { comparer } = this;
    const contents = contentsOf(value, comparer.isQuiet);
    // The comparer detects a forgotten `await` only if it compares the promise with other members.
    if (!comparer.isQuiet && contents.form === "unique" && isPromise(value)) this.areExact = false;
    if (contents.form === "unique") return this.identityOf(value);
    if (contents.form === "iterator" || contents.form === "closed") return this.giveUp();

    let sum = 1;
    const add = (key: number, inner: unknown): void => {
      sum = (sum + mix(key, this.ofInner(inner, depth))) | 0;
    };
    if (contents.form === "bytes") {
      const size = sizeOf(contents.elements, "typed array");
      for (let index = 0; index < size; index++) add(index, contents.elements[index]);
    }
    if (contents.form === "whole") add(0, contents.state);
    if (contents.form === "error") add(0, comparer.read(value, "message"));
    if (contents.form === "node" && !comparer.isQuiet) add(0, Reflect.get(value, "textContent"));
    for (const [key, inner] of entriesIn(value, contents)) add(this.ofInner(key, depth), inner);
    for (const key of contents.form === "array" ? keysOf(value) : contents.keys) {
      add(this.ofValue(key, 0), comparer.read(value, key));
    }
    if (contents.form === "fields" && !comparer.isQuiet && traitsOf(value).accessors.length > 0) {
      const results = stableResultsOf(value, contents.keys);
      results.forEach((result, index) => add(index, result));
      // A getter may return a different value each time.
      if (results.length > 0) this.giveUp();
    }
    return sum;
  }

  private identityOf(value: unknown): number {
    if (!this.identities.has(value)) this.identities.set(value, this.identities.size);
    return this.identities.get(value)!;
  }
}

export function mix(a: number, b: number): number {
  const mixed = imul(imul(a, 0x9e3779b1) ^ b, 0x85ebca6b);
  return imul(mixed ^ (mixed >>> 15), 0xc2b2ae35) ^ (mixed >>> 13);
}

function ofText(text: string): number {
  let hash = text.length;
  for (let index = 0; index < text.length; index++) hash = mix(hash, text.charCodeAt(index));
  return hash;
}
