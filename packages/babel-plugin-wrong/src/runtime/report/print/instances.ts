/** Instances that show themselves in a form of their own. Such a form never hides a difference. */
import { isObject } from "../../shared/platform";
import { isPlain } from "../../values/kinds";
import { ANONYMOUS, className, isMinor, type Container, type Shape } from "./container";
import type { OwnForm } from "./own-forms";
import { printPrimitive } from "./primitives";
import type { Shapes } from "./shapes";

/** A form this long is cut in any report, and is not worth comparing. */
const LONGEST = 1_000_000;

export class Instances {
  /** Grows when two instances turn out to share a form. What was printed before is then outdated. */
  revision = 0;
  /** The first instance that had each form. */
  private readonly firstWith = new Map<string, object>();
  /** By prototype, the fields that told two such instances apart. */
  private readonly telling = new Map<unknown, Set<PropertyKey>>();

  constructor(
    private readonly shapes: Shapes,
    private readonly print: (value: unknown) => string,
    private readonly showsAllFields: boolean,
  ) {}

  shapeOf(value: object, form: OwnForm): Shape {
    const name = className(value);
    const data = "data" in form ? form.data : undefined;
    if (isObject(data)) {
      const inner = this.shapes.special(data) ?? this.shapes.ofProperties(data, "Object");
      return isPlain(value) || name === ANONYMOUS ? inner : named(name, inner);
    }
    const text = textOf(name, form);
    if (this.showsAllFields) {
      const fields = this.shapes.ofProperties(value, text);
      return fields.count > 0 ? fields : text;
    }
    this.compareWithFirst(value, text);
    const keys = [...(this.telling.get(Object.getPrototypeOf(value)) ?? [])];
    const own = keys.filter((key) => Object.hasOwn(value, key));
    return own.length > 0 ? this.shapes.ofProperties(value, text, own) : text;
  }

  private compareWithFirst(value: object, text: string): void {
    const first = this.firstWith.get(text);
    if (!first) this.firstWith.set(text, value);
    if (!first || first === value) return;

    const prototype: unknown = Object.getPrototypeOf(value);
    const telling = this.telling.get(prototype) ?? new Set();
    const firstFields = this.shapes.ofProperties(first);
    let compared = 0;
    // A field may hold more such instances, and lead back here.
    this.firstWith.delete(text);
    for (const member of this.shapes.ofProperties(value).members()) {
      if (++compared > 50) break;
      const name = member.name as string;
      if (isMinor(member) || telling.has(name)) continue;
      const other = firstFields.member!(name)?.value;
      if (Object.is(other, member.value) || this.print(other) === this.print(member.value))
        continue;
      this.telling.set(prototype, telling.add(name));
      this.revision++;
    }
    this.firstWith.set(text, first);
  }
}

function textOf(name: string, form: OwnForm): string {
  const given = "text" in form ? form.text : form.data;
  const kept = typeof given === "string" ? given.slice(0, LONGEST) : given;
  if ("data" in form) return `${name} ${printPrimitive(kept)}`;
  // `Decimal(1.5)` must not pass for the number.
  const isNamed =
    name === "Object" || (kept as string).includes(name) || /^\w+ ?[({<]/.test(form.text);
  return isNamed ? (kept as string) : `${name}(${kept as string})`;
}

const named = (name: string, shape: Shape): Container | string =>
  typeof shape === "string" ? `${name} ${shape}` : { ...shape, open: `${name} ${shape.open}` };
