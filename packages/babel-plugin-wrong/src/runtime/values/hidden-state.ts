/** What instances show, through their class's outlets, of state that is in no visible field. */
import { isObject } from "../shared/platform";
import { traitsOf, type Outlet } from "./classes";
import { ERROR_KEYS } from "./inner-state";
import { isUsedUpByReading, limitFor, take } from "./iterables";
import { classOf, dataOf, isNative, isPlain, keysOf, nameOf } from "./kinds";
import { ignoreRejection, sourceOf, type Source } from "./stand-ins";

/** The answer of an outlet that throws. */
export const THROWS = Symbol("throws");

/** What one outlet gives for two instances. */
export interface Shown {
  outlet: Outlet;
  first: unknown;
  second: unknown;
}

export interface Showing {
  /** Leaves out the answers that are identical. */
  shown: Shown[];
  /** Why the two cannot be called equal, even if all that they show is. */
  doubt?: string;
}

/** An outlet that has led to this many new instances of its own class in a row only derives them. */
const ENDLESS = 500;

const ITEMISED = ["collection", "map", "set", "array"];

const { getPrototypeOf, hasOwn, is } = Object;

/** `keys` are the fields that are compared. `looksSame` compares without running any getter. */
export function shownBy(
  a: object,
  b: object,
  keys: PropertyKey[],
  form: string,
  looksSame: (one: unknown, other: unknown) => boolean,
): Showing {
  const shown: Shown[] = [];
  let hasSeen = false;
  let hasMissed = false;
  let isCut = false;
  for (const outlet of traitsOf(a).outlets) {
    // A collection's items say all that its methods would.
    if (outlet.use !== "get" && ITEMISED.includes(form)) continue;
    const source = sourceFor(outlet, a, keys);
    hasSeen ||= source.reads === "keys";
    if (source.reads === "fields" || source.reads === "keys") continue;
    if (outlet.use === "compare" && source.reads !== "hidden") continue;

    const [first, second] = [ask(outlet, a, a), ask(outlet, b, a)];
    if (first === a && second === b) continue;
    // A method that is bound to its instance is no state.
    if (first !== second && isNative(first) && isNative(second) && nameOf(first) === nameOf(second))
      continue;
    const isConstant = source.reads === "nothing" && looksSame(source.answer, first);
    if (is(first, second)) {
      if (first === THROWS) hasMissed = true;
      else if (!isConstant) hasSeen = true;
      continue;
    }
    // An answer that changes from one call to the next, such as an age, says nothing.
    const again = ask(outlet, a, a);
    if (!is(first, again) && (!looksSame(first, again) || isEndless(outlet, a))) {
      hasMissed = true;
      continue;
    }
    hasSeen ||= !isConstant;
    isCut ||= outlet.use === "iterate" && first !== THROWS && isLonger(first as unknown[], a);
    shown.push({ outlet, first, second });
  }
  const isOpaque = form === "fields" && keys.length === 0;
  const hidden = isOpaque && !hasSeen ? hiddenProperties(a, b) : [];
  hasSeen ||= hidden.length > 0;
  const isUnseen =
    isOpaque && (hasSeen ? traitsOf(a).isAsync : hasMissed || traitsOf(a).mayHoldState);
  return { shown: [...shown, ...hidden], doubt: isCut || isUnseen ? cannotSee(a) : undefined };
}

/** The last resort: own properties that are not enumerable, if they hold more than functions. */
function hiddenProperties(a: object, b: object): Shown[] {
  const names = new Set([a, b].flatMap((each) => Object.getOwnPropertyNames(each)));
  const shown = [...names]
    // Babel's loose mode keeps private fields so, and the answer must not depend on the compiler.
    .filter((key) => !key.startsWith("__private_"))
    .map((key) => ({ key, first: dataOf(a, key), second: dataOf(b, key) }));
  if (shown.every(({ first }) => first === undefined || typeof first === "function")) return [];
  return shown.map(({ key, first, second }) => ({
    outlet: { key, use: "get" },
    first: withCodeAsText(first),
    second: withCodeAsText(second),
  }));
}

/** Such a property holds a library's workings, and with them closures made for each instance. */
function withCodeAsText(value: unknown, depth = 3): unknown {
  if (typeof value === "function") return Function.prototype.toString.call(value);
  if (depth === 0 || !isObject(value)) return value;
  if (Array.isArray(value)) return value.map((each) => withCodeAsText(each, depth - 1));
  if (!isPlain(value) && nameOf(classOf(value)) !== "Object") return value;
  const copy = (key: PropertyKey): unknown => withCodeAsText(Reflect.get(value, key), depth - 1);
  return Object.fromEntries(keysOf(value).map((key) => [key, copy(key)]));
}

/** The answers of one instance, where they are steady enough to sort instances by. */
export function answersOf(instance: object, keys: PropertyKey[]): unknown[] {
  return traitsOf(instance).outlets.flatMap((outlet) => {
    const { reads } = sourceFor(outlet, instance, keys);
    if (outlet.use === "compare" || reads === "fields" || reads === "keys") return [];
    const answer = ask(outlet, instance, instance);
    const isKin = isObject(answer) && getPrototypeOf(answer) === getPrototypeOf(instance);
    return isKin || typeof answer === "function" ? [] : [answer];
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

function sourceFor(outlet: Outlet, instance: object, keys: PropertyKey[]): Source {
  if (keys.includes(outlet.key)) return { reads: "fields" };
  if (outlet.readsHidden) return { reads: "hidden" };
  const isError = traitsOf(instance).builtIn === "Error";
  const source = sourceOf(
    instance,
    (key) => keys.includes(key) || (isError && ERROR_KEYS.includes(key as string)),
    (standIn) => run(outlet, standIn(), outlet.use === "compare" ? standIn() : undefined, 0),
  );
  outlet.readsHidden = source.reads === "hidden";
  return source;
}

/** `other` is for `equals`. */
function ask(outlet: Outlet, instance: object, other: object): unknown {
  const wasOwn = hasOwn(instance, outlet.key);
  try {
    const answer = run(outlet, instance, other, outlet.use === "iterate" ? limitOf(instance) : 0);
    ignoreRejection(answer);
    return answer;
  } catch {
    return THROWS;
  } finally {
    // A lazy getter replaces itself with a field, which instances that were not asked would lack.
    if (!wasOwn && hasOwn(instance, outlet.key)) Reflect.deleteProperty(instance, outlet.key);
  }
}

function run({ key, use }: Outlet, instance: object, other: unknown, limit: number): unknown {
  if (use === "iterate") {
    const iterable = instance as Iterable<unknown>;
    return isUsedUpByReading(iterable) ? THROWS : take(iterable, limit);
  }
  const member: unknown = instance[key as keyof object];
  if (use === "get") return member;
  const given = use === "compare" ? [other] : key === Symbol.toPrimitive ? ["default"] : [];
  return (member as (...args: unknown[]) => unknown).apply(instance, given);
}

function isEndless(outlet: Outlet, instance: object): boolean {
  let next: unknown = instance;
  for (let count = 0; count < ENDLESS && !outlet.isEndless; count++) {
    next = ask(outlet, next as object, instance);
    if (!isObject(next) || getPrototypeOf(next) !== getPrototypeOf(instance)) return false;
  }
  return (outlet.isEndless = true);
}
