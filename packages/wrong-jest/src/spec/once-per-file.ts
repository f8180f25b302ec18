/** One value for each test file. `jest.resetModules()` makes new copies of these modules. */
export function oncePerFile<Value>(name: string, create: () => Value): Value {
  const key = Symbol.for(`wrong.spec.${name}`);
  if (!(key in globalThis)) {
    Object.defineProperty(globalThis, key, { value: create(), configurable: true });
  }
  return Reflect.get(globalThis, key) as Value;
}
