/** React's elements, and the instances and trees of its test renderer, as JSX. */
import { isObject, isProxy } from "../../shared/platform";
import { classOf, dataOf, nameOf } from "../../values/kinds";

interface Node {
  type: unknown;
  key?: unknown;
  props: unknown;
  children: unknown;
}

const ELEMENTS = ["react.element", "react.transitional.element"].map(Symbol.for);
const TEST_TREE = Symbol.for("react.test.json");

/** A tree is cut off after this many nodes. No report has room for more. */
const MOST_NODES = 2000;
const DEEPEST = 100;

function nodeOf(value: unknown): Node | undefined {
  if (!isObject(value) || isProxy(value)) return undefined;
  const [marker, type, key, props] = ["$$typeof", "type", "key", "props"].map((name) =>
    dataOf(value, name),
  );
  if (ELEMENTS.includes(marker as symbol)) {
    return { type, key, props, children: isObject(props) && dataOf(props, "children") };
  }
  if (marker === TEST_TREE) return { type, props, children: dataOf(value, "children") };
  const isInstance =
    Object.hasOwn(value, "_fiber") && nameOf(classOf(value)) === "ReactTestInstance";
  return isInstance ? (value as Node) : undefined;
}

/** Prints a React element. `print` prints the other values in it, such as props. */
export function printJsx(value: object, print: (value: unknown) => string): string | undefined {
  let nodesLeft = MOST_NODES;

  function printChild(child: unknown, depth: number): string {
    if (child === null || child === undefined || typeof child === "boolean") return "";
    if (typeof child === "string" || typeof child === "number") return String(child);
    if (--nodesLeft < 0 || depth > DEEPEST) return "...";
    if (!isProxy(child) && Array.isArray(child)) {
      const children = child.slice(0, nodesLeft + 1);
      return children.map((each) => printChild(each, depth + 1)).join("");
    }
    const node = nodeOf(child);
    if (!node) return `{${print(child)}}`;
    const tag = tagOf(node.type);
    const opening = tag + attributesOf(node, print).join("");
    const inside = printChild(node.children, depth + 1);
    return inside || !tag ? `<${opening}>${inside}</${tag}>` : `<${opening} />`;
  }
  return nodeOf(value) && printChild(value, 0);
}

function attributesOf({ key, props }: Node, print: (value: unknown) => string): string[] {
  const names = isObject(props) && !isProxy(props) ? Object.keys(props).slice(0, 100) : [];
  const entries = names.map((name): [string, unknown] => [name, dataOf(props as object, name)]);
  if (typeof key === "string") entries.unshift(["key", key]);
  return entries.flatMap(([name, value]) => {
    if (name === "children" || value === undefined) return [];
    if (value === true) return ` ${name}`;
    return typeof value === "string" ? ` ${name}=${print(value)}` : ` ${name}={${print(value)}}`;
  });
}

/** `memo` and `forwardRef` wrap a component in an object. */
function tagOf(type: unknown, wrappers = 0): string {
  if (typeof type === "string") return type;
  if (typeof type === "symbol") {
    const name = (type.description ?? "").replace(/^react\./, "");
    return name === "fragment"
      ? ""
      : name.replace(/(?:^|_)(.)/g, (_, c: string) => c.toUpperCase());
  }
  if (!isObject(type) || wrappers > 4) return "Unknown";
  const shown = dataOf(type, "displayName");
  if (typeof shown === "string") return shown;
  return nameOf(type) || tagOf(dataOf(type, "type") ?? dataOf(type, "render"), wrappers + 1);
}
