/** Makes a value once per test file, though `jest.resetModules()` makes new copies of our modules. */
export function oncePerFile<Value>(name: string, create: () => Value): Value {
  const key = Symbol.for(`wrong.jest.${name}`);
  if (!(key in globalThis)) {
    Object.defineProperty(globalThis, key, { value: create(), configurable: true });
  }
  return Reflect.get(globalThis, key) as Value;
}
