/** The objects of the DOM and of `fetch`. Only the platform's own getters are read. */
import { quote } from "../../shared/escape";
import { isProxy } from "../../shared/platform";
import { chainOf } from "../../values/kinds";
import { fieldsOf, listOf, pairsOf, type Shape } from "./container";
import { elementShape, type Element } from "./markup";

/** The interfaces of one value, by name, and a way to read what each defines. */
class Interfaces {
  readonly prototypes = new Map<string, object>();

  constructor(readonly value: object) {
    for (const link of chainOf(Object.getPrototypeOf(value) as object | null)) {
      const name: unknown = Object.getOwnPropertyDescriptor(link, Symbol.toStringTag)?.value;
      if (typeof name === "string" && !this.prototypes.has(name)) this.prototypes.set(name, link);
    }
  }

  /**
   * True if the value has this interface. The members rule out a user's class with the same tag.
   */
  has(name: string, ...members: PropertyKey[]): boolean {
    const prototype = this.prototypes.get(name);
    return prototype !== undefined && members.every((member) => Object.hasOwn(prototype, member));
  }

  /** A test may have put a value of its own over the getter, and the code then sees that. */
  read<Value>(name: string, key: string): Value {
    const own = isProxy(this.value) ? undefined : Object.getOwnPropertyDescriptor(this.value, key);
    if (own && "value" in own && typeof own.value !== "function") return own.value as Value;
    return Reflect.get(this.prototypes.get(name)!, key, this.value) as Value;
  }
}

const LISTS = ["NodeList", "HTMLCollection", "DOMTokenList", "NamedNodeMap", "FileList"];
const PAIRS = ["URLSearchParams", "Headers", "FormData"];

/** The fields to show for each interface, when they are not empty. */
const FIELDS: Record<string, string[]> = {
  Response: ["status", "statusText", "url", "headers"],
  Request: ["method", "url", "headers"],
  File: ["name"],
  Blob: ["size", "type"],
  Event: ["type", "target"],
  CustomEvent: ["detail"],
  KeyboardEvent: ["key"],
};

/** True for the target of one of the proxies that jsdom makes: a list, a form, a select or a style. */
export function isWebList(target: object): boolean {
  const interfaces = new Interfaces(target);
  const names = [...LISTS, "Element", "DOMStringMap", "CSSStyleDeclaration"];
  return names.some((name) => interfaces.has(name));
}

export function webShape(value: object): Shape | undefined {
  const interfaces = new Interfaces(value);
  const names = [...interfaces.prototypes.keys()];
  const [name] = names;
  if (name === undefined) return undefined;
  if (interfaces.has("Node", "isEqualNode")) return nodeShape(interfaces);
  if (interfaces.has("URL", "href")) return `${name} ${quote(interfaces.read("URL", "href"))}`;
  if (interfaces.has("CSSStyleDeclaration", "cssText")) {
    return `${name} { ${interfaces.read<string>("CSSStyleDeclaration", "cssText")} }`;
  }
  if (name === "DOMStringMap") return fieldsOf(`${name} {`, { ...value });
  if (LISTS.some((each) => interfaces.has(each, "item", "length"))) {
    const list = value as ArrayLike<unknown>;
    return listOf(name === "DOMTokenList" ? "[" : `${name}(${list.length}) [`, list);
  }
  const pairs = PAIRS.find((each) => interfaces.has(each, "entries", "append"));
  if (pairs) {
    const entries = interfaces.read<() => Iterable<[unknown, unknown]>>(pairs, "entries");
    return pairsOf(`${name} {`, [...entries.call(value)]);
  }
  const fields = Object.entries(FIELDS)
    .filter(([each, keys]) => interfaces.has(each, ...keys) && !isProxy(value))
    .flatMap(([each, keys]) => keys.map((key) => [key, interfaces.read(each, key)]))
    .filter(([, field]) => field !== "" && field !== null);
  return fields.length > 0 ? fieldsOf(`${name} {`, Object.fromEntries(fields)) : undefined;
}

function nodeShape(node: Interfaces): Shape {
  const name = node.read<string>("Node", "nodeName");
  if (node.has("Element")) return elementShape(elementOf(node));
  if (node.has("Attr")) return `${name}=${quote(node.read("Attr", "value"))}`;
  const text = node.read<string | null>("Node", "nodeValue");
  if (text !== null) return name === "#comment" ? `<!--${text}-->` : `${name} ${quote(text)}`;
  // A page's head is seldom what a test is about.
  const body = node.has("Document", "body") && node.read<object | null>("Document", "body");
  const children = body ? [body] : node.read<ArrayLike<object>>("Node", "childNodes");
  return { ...listOf(`${name} [`, children), isPage: true };
}

function elementOf(node: Interfaces): Element {
  const given = node.read<ArrayLike<{ name: string; value: string }>>("Element", "attributes");
  const attributes = new Map(Array.from(given, ({ name, value }) => [name, value]));
  // An input's attributes hold its initial state, so read `value` and `checked` as properties.
  if (node.has("HTMLInputElement", "checked", "value")) {
    const value = node.read<string>("HTMLInputElement", "value");
    if (node.read("HTMLInputElement", "checked")) attributes.set("checked", "");
    else attributes.delete("checked");
    const isBox = /^(?:checkbox|radio)$/.test(node.read("HTMLInputElement", "type"));
    if (!isBox && (value || attributes.has("value"))) attributes.set("value", value);
  }
  const [tag, html] = ["localName", "innerHTML"].map((key) => node.read<string>("Element", key));
  return { tag: tag!, attributes, html: html!, text: node.read("Node", "textContent") };
}
