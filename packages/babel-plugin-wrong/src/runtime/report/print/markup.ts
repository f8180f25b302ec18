/** An element of the DOM: its markup if that is short, and else its tag and its text. */
import { quote } from "../../shared/escape";
import { boundary } from "../measure";
import { opaque, type Container } from "./container";

export interface Element {
  tag: string;
  attributes: Map<string, string>;
  html: string;
  text: string;
}

/** The attributes that identify an element, shown first, and those of styling, shown last. */
const NAMING = ["id", "role", "name", "type", "data-testid", "aria-label"];
const STYLING = ["class", "style"];

const VOID = /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;

export function elementShape({ tag, attributes, html, text }: Element): Container {
  const spell = (name: string): string =>
    attributes.get(name) || name === "value"
      ? ` ${name}=${quote(attributes.get(name)!)}`
      : ` ${name}`;
  const markup = (names: string[], inside: string, rest = ""): string =>
    `<${tag}${names.map(spell).join("")}${rest}>${VOID.test(tag) ? "" : `${inside}</${tag}>`}`;
  const all = [...attributes.keys()];

  function shortened(room: number, tested: string[]): string {
    const words = text.replace(/\s+/g, " ").trim();
    const start = words.slice(0, boundary(words, Math.max(20, Math.floor(room / 2))));
    const inside = html.length < room / 3 ? html : start + (start === html ? "" : "...");
    const rank = (name: string): number =>
      tested.includes(name) ? 0 : NAMING.includes(name) ? 1 : STYLING.includes(name) ? 3 : 2;
    const names: string[] = [];
    for (const name of all.toSorted((a, b) => rank(a) - rank(b))) {
      if (markup([...names, name], inside).length <= room + (rank(name) ? 0 : 80)) names.push(name);
    }
    return markup(names, inside, names.length < all.length ? " ..." : "");
  }
  return { ...opaque(markup(all, html)), shortened };
}
