/**
 * The source of a function that gives decorator metadata the type that tsc records for a name. A name
 * from another file may be a class, an enum or only a type, and its value tells which. It has no
 * value yet where two files import each other.
 */
export const typeOfHelper = (name: string): string => `function ${name}(read) {
  try {
    const value = read();
    if (typeof value === "function") return value;
    const kinds = Object.keys(value).filter(isNaN).map((key) => typeof value[key]);
    if (kinds.every((kind) => kind === "number")) return kinds.length > 0 ? Number : Object;
    return kinds.every((kind) => kind === "string") ? String : Object;
  } catch {
    return Object;
  }
}`;
