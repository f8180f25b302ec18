/** Reads hidden state, such as private fields, through the accessors of an instance's class. */
import { isObject } from "../shared/platform";
import { traitsOf, type Accessor } from "./classes";
import { ERROR_KEYS } from "./inner-state";
import { isUsedUpByReading, limitFor, take } from "./iterables";
import { classOf, dataOf, isNative, isPlain, keysOf, nameOf } from "./kinds";
import { ignoreRejection, traceReads, type Reads } from "./getter-reads";

/** The result of an accessor that throws. */
export const THROWS = Symbol("throws");

/** What one accessor returns for each of two instances. */
export interface Readout {
  accessor: Accessor;
  first: unknown;
  second: unknown;
}

export interface ExposedState {
  /** Only the accessors whose two results are not identical. */
  readouts: Readout[];
  /** Why the two may differ even if all their readouts are equal. */
  doubt?: string;
}

/**
 * Some getters, such as a decimal's `negated`, return a new instance each time, so following them
 * never ends. An accessor is taken for one of those after this many instances in a row.
 */
const ENDLESS_AFTER = 500;

const ITEMISED = ["collection", "map", "set", "array"];

const { getPrototypeOf, hasOwn, is } = Object;

/** `keys` are the fields that are compared. `looksSame` compares without running any getter. */
export function exposedStateOf(
  a: object,
  b: object,
  keys: PropertyKey[],
  form: string,
  looksSame: (one: unknown, other: unknown) => boolean,
): ExposedState {
  const readouts: Readout[] = [];
  let hasSeen = false;
  let hasMissed = false;
  let isCut = false;
  for (const accessor of traitsOf(a).accessors) {
    // A collection is compared by its items, so its methods would add nothing.
    if (accessor.use !== "get" && ITEMISED.includes(form)) continue;
    const source = readsOf(accessor, a, keys);
    hasSeen ||= source.reads === "keys";
    if (source.reads === "fields" || source.reads === "keys") continue;
    if (accessor.use === "compare" && source.reads !== "hidden") continue;

    const [first, second] = [callAccessor(accessor, a, a), callAccessor(accessor, b, a)];
    if (first === a && second === b) continue;
    // A getter that returns a bound method gives a new function for each instance. That is no
    // state.
    if (first !== second && isNative(first) && isNative(second) && nameOf(first) === nameOf(second))
      continue;
    const isConstant = source.reads === "nothing" && looksSame(source.answer, first);
    if (is(first, second)) {
      if (first === THROWS) hasMissed = true;
      else if (!isConstant) hasSeen = true;
      continue;
    }
    // A result that changes between calls, such as an age, cannot be compared.
    const again = callAccessor(accessor, a, a);
    if (!is(first, again) && (!looksSame(first, again) || isEndless(accessor, a))) {
      hasMissed = true;
      continue;
    }
    hasSeen ||= !isConstant;
    isCut ||= accessor.use === "iterate" && first !== THROWS && isLonger(first as unknown[], a);
    readouts.push({ accessor, first, second });
  }
  const isOpaque = form === "fields" && keys.length === 0;
  const hidden = isOpaque && !hasSeen ? hiddenProperties(a, b) : [];
  hasSeen ||= hidden.length > 0;
  const isUnseen =
    isOpaque && (hasSeen ? traitsOf(a).isAsync : hasMissed || traitsOf(a).mayHoldState);
  return {
    readouts: [...readouts, ...hidden],
    doubt: isCut || isUnseen ? cannotSee(a) : undefined,
  };
}

/** The last resort: own properties that are not enumerable, if they hold more than functions. */
function hiddenProperties(a: object, b: object): Readout[] {
  const names = new Set([a, b].flatMap((each) => Object.getOwnPropertyNames(each)));
  const readouts = [...names]
    // Babel's loose mode stores private fields here, and verdicts must not depend on the compiler.
    .filter((key) => !key.startsWith("__private_"))
    .map((key) => ({ key, first: dataOf(a, key), second: dataOf(b, key) }));
  if (readouts.every(({ first }) => first === undefined || typeof first === "function")) return [];
  return readouts.map(({ key, first, second }) => ({
    accessor: { key, use: "get" },
    first: withCodeAsText(first),
    second: withCodeAsText(second),
  }));
}

/**
 * Replaces functions with their source text. A library's non-enumerable properties often hold
 * closures that are made for each instance, and would never be identical.
 */
function withCodeAsText(value: unknown, depth = 3): unknown {
  if (typeof value === "function") return Function.prototype.toString.call(value);
  if (depth === 0 || !isObject(value)) return value;
  if (Array.isArray(value)) return value.map((each) => withCodeAsText(each, depth - 1));
  if (!isPlain(value) && nameOf(classOf(value)) !== "Object") return value;
  const copy = (key: PropertyKey): unknown => withCodeAsText(Reflect.get(value, key), depth - 1);
  return Object.fromEntries(keysOf(value).map((key) => [key, copy(key)]));
}

/** The results of an instance's accessors that are stable enough to go into its fingerprint. */
export function stableResultsOf(instance: object, keys: PropertyKey[]): unknown[] {
  return traitsOf(instance).accessors.flatMap((accessor) => {
    const { reads } = readsOf(accessor, instance, keys);
    if (accessor.use === "compare" || reads === "fields" || reads === "keys") return [];
    const answer = callAccessor(accessor, instance, instance);
    const isSameClass = isObject(answer) && getPrototypeOf(answer) === getPrototypeOf(instance);
    return isSameClass || typeof answer === "function" ? [] : [answer];
  });
}

export const cannotSee = (instance: object): string =>
  `cannot see inside two ${nameOf(classOf(instance)) || "such"} objects. ` +
  "Compare what they expose, or use === for identity.";

const isLonger = (items: unknown[], iterable: object): boolean => items.length > limitOf(iterable);

function limitOf(iterable: object): number {
  try {
    return limitFor(iterable);
  } catch {
    return limitFor({});
  }
}

function readsOf(accessor: Accessor, instance: object, keys: PropertyKey[]): Reads {
  if (keys.includes(accessor.key)) return { reads: "fields" };
  if (accessor.readsHidden) return { reads: "hidden" };
  const isError = traitsOf(instance).builtIn === "Error";
  const source = traceReads(
    instance,
    (key) => keys.includes(key) || (isError && ERROR_KEYS.includes(key as string)),
    (makeProxy) =>
      run(accessor, makeProxy(), accessor.use === "compare" ? makeProxy() : undefined, 0),
  );
  accessor.readsHidden = source.reads === "hidden";
  return source;
}

/** Calls an accessor, and returns `THROWS` if it throws. `other` is the argument for `equals`. */
function callAccessor(accessor: Accessor, instance: object, other: object): unknown {
  const wasOwn = hasOwn(instance, accessor.key);
  try {
    const answer = run(
      accessor,
      instance,
      other,
      accessor.use === "iterate" ? limitOf(instance) : 0,
    );
    ignoreRejection(answer);
    return answer;
  } catch {
    return THROWS;
  } finally {
    // A lazy getter may replace itself with a field. Remove it, since other instances lack it.
    if (!wasOwn && hasOwn(instance, accessor.key)) Reflect.deleteProperty(instance, accessor.key);
  }
}

function run({ key, use }: Accessor, instance: object, other: unknown, limit: number): unknown {
  if (use === "iterate") {
    const iterable = instance as Iterable<unknown>;
    return isUsedUpByReading(iterable) ? THROWS : take(iterable, limit);
  }
  const member: unknown = instance[key as keyof object];
  if (use === "get") return member;
  const given = use === "compare" ? [other] : key === Symbol.toPrimitive ? ["default"] : [];
  return (member as (...args: unknown[]) => unknown).apply(instance, given);
}

function isEndless(accessor: Accessor, instance: object): boolean {
  let next: unknown = instance;
  for (let count = 0; count < ENDLESS_AFTER && !accessor.isEndless; count++) {
    next = callAccessor(accessor, next as object, instance);
    if (!isObject(next) || getPrototypeOf(next) !== getPrototypeOf(instance)) return false;
  }
  return (accessor.isEndless = true);
}
