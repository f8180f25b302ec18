/** DOM nodes, as markup. Only the platform's own getters are read, never a custom element's. */
import { domNodeOf, interfaceOf } from "../../values/kinds";
import { quote } from "../../shared/escape";

export function printMarkup(value: object): string | undefined {
  const node = domNodeOf(value);
  if (!node) return undefined;
  const read = <Value>(key: string, from: object = node): Value =>
    Reflect.get(from, key, value) as Value;

  const element = interfaceOf(value, "Element");
  if (element) return read<string>("outerHTML", element);
  const name = read<string>("nodeName");
  const text = read<string | null>("nodeValue");
  if (text !== null) return name === "#comment" ? `<!--${text}-->` : `${name} ${quote(text)}`;
  const children = Array.from(read<ArrayLike<object>>("childNodes"), printMarkup);
  return `${name} ${children.join("")}`.trimEnd();
}
