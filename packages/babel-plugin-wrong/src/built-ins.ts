/**
 * The built-in methods that a passing claim needs, taken as the runtime loads. A test may spy on any
 * of them, and must not see our calls. Each method takes its receiver first: `slice(text, 1)`.
 */
const { call } = Function.prototype;

const unbound = <Signature>(method: (...args: never[]) => unknown): Signature =>
  call.bind(method) as Signature;

type Callback<Item, Result> = (item: Item) => Result;

export const { apply, get, set } = Reflect;
export const { isArray } = Array;

export const sourceOf = unbound<(fn: object) => string>(Function.prototype.toString);

export const indexOf = unbound<(text: string, part: string, from: number) => number>("".indexOf);
export const slice = unbound<(text: string, start: number, end?: number) => string>("".slice);
export const split = unbound<(text: string, separator: string) => string[]>("".split);
export const startsWith = unbound<(text: string, start: string) => boolean>("".startsWith);

export const every = unbound<<Item>(list: Item[], test: Callback<Item, boolean>) => boolean>(
  [].every,
);
export const find = unbound<
  <Item>(list: Item[], test: Callback<Item, boolean>) => Item | undefined
>([].find);
export const includes = unbound<<Item>(list: Item[], item: Item) => boolean>([].includes);
export const map = unbound<<Item, Made>(list: Item[], make: Callback<Item, Made>) => Made[]>(
  [].map,
);
export const rest = unbound<<Item>(list: Item[], start: number) => Item[]>([].slice);

export const entriesOf = unbound<(map: object) => Iterable<[unknown, unknown]>>(
  Map.prototype.entries,
);
export const mapSet = unbound<(map: object, key: unknown, value: unknown) => void>(
  Map.prototype.set,
);
export const setAdd = unbound<(set: object, member: unknown) => void>(Set.prototype.add);
export const membersOf = unbound<(set: object) => Iterable<unknown>>(Set.prototype.values);
