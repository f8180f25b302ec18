/** Fits one value into a number of characters: whole if it can be, and else what matters most. */
import { escapeText } from "../../shared/escape";
import { plural } from "../../shared/lines";
import { isObject } from "../../shared/platform";
import { boundary } from "../measure";
import { labelOf, type Container, type Member, type Shape } from "./container";
import { atom, group, quoted, type Document, type Item } from "./document";
import { ranked } from "./ranking";

/** A value's shape, or `undefined` for a string, which is printed in quotes. */
export type ShapeOf = (value: unknown) => Shape | undefined;

/** A text this short is never cut: the note would be longer than the characters that it saves. */
const SHORT_TEXT = 44;
/** With less room than this, part of a member says no more than its class does. */
const USEFUL_ROOM = 40;
const MOST_ABRIDGED = 8;
const SMALL = 200;
const CIRCULAR = "[Circular]";

export class Fitting {
  /** True once anything has been left out. */
  hasCut = false;
  private readonly ancestors: unknown[] = [];
  /** For each object, the largest room that it did not fit in, so a shared graph is not retried. */
  private readonly tooLarge = new Map<object, number>();

  constructor(
    readonly shapeOf: ShapeOf,
    private readonly deepest: number,
    private readonly markupRoom: number,
  ) {}

  /** All of the value, or nothing if that takes more than `room`. */
  whole(value: unknown, room: number): Document | undefined {
    const shape = this.shapeWithin(value);
    if (typeof shape !== "object") {
      const text = shape ?? (value as string);
      const document = text.length <= room ? textDocument(text, shape) : undefined;
      return document && document.flat.length <= room ? document : undefined;
    }
    if (room <= (this.tooLarge.get(value as object) ?? 0)) return undefined;
    const document = this.inside(value, () => this.wholeContainer(shape, room));
    if (!document && isObject(value)) this.tooLarge.set(value, room);
    return document;
  }

  /** About `room` characters of the value. The properties named in `first` come first. */
  abridged(value: unknown, room: number, first: string[] = [], fills = false): Document {
    const shape = this.shapeWithin(value);
    const shortened = typeof shape === "object" ? shape.shortened : undefined;
    const most = shortened ? Math.min(room, this.markupRoom) : room;
    const whole = this.whole(value, most);
    if (whole) return whole;
    if (shortened) return atom(escapeText(shortened(most, first)));
    if (typeof shape !== "object") return this.cutText(shape ?? (value as string), shape, room);
    return this.inside(value, () => this.abridgedContainer(shape, room, first, fills));
  }

  private shapeWithin(value: unknown): Shape | undefined {
    return isObject(value) && this.ancestors.includes(value) ? CIRCULAR : this.shapeOf(value);
  }

  private inside<Result>(value: unknown, print: () => Result): Result | Document {
    this.ancestors.push(value);
    try {
      return print();
    } catch {
      return atom("[unprintable]");
    } finally {
      this.ancestors.pop();
    }
  }

  private get isTooDeep(): boolean {
    return this.ancestors.length > this.deepest;
  }

  private wholeContainer(container: Container, room: number): Document | undefined {
    const { open, close, count } = container;
    if ((count > 0 && this.isTooDeep) || open.length > room) return undefined;
    const items: Item[] = [];
    let left = room - open.length - close.length + (close === "}" ? 0 : 2);
    let rest = count;
    for (const member of container.members()) {
      const item = left > 0 && this.wholeItem(member, left - 2);
      if (!item) return undefined;
      items.push(item);
      left -= lengthOf(item);
      rest -= member.covers ?? 1;
    }
    // A copy of a collection holds only its first members.
    return rest > 0 || left < 0 ? undefined : group(escapeText(open), items, close);
  }

  private wholeItem(member: Member, room: number): Item | undefined {
    const key = "key" in member ? this.whole(member.key, room) : undefined;
    if ("key" in member && !key) return undefined;
    const label = key ? `${key.flat} => ` : labelOf(member);
    const value = member.note ? atom(member.note) : this.whole(member.value, room - label.length);
    return value && label.length + value.flat.length <= room ? { label, value } : undefined;
  }

  /** Small members are whole. Large ones start collapsed, and then share the room that is left. */
  private abridgedContainer(
    container: Container,
    room: number,
    first: string[],
    fills: boolean,
  ): Document {
    const { open, close, count, isList } = container;
    const items: Item[] = [];
    const large: [Item, Member][] = [];
    // In a long list, a few whole items say more than many collapsed ones.
    const keepsWhole = isList && count * USEFUL_ROOM * 1.5 > room;
    let left = this.isTooDeep ? 0 : room - `${open} ... ${count} more ${close}`.length;
    let rest = count;

    for (const member of ranked(container, first, fills, (value) => this.isUninformative(value))) {
      if (left <= 0 || large.length === MOST_ABRIDGED) break;
      const isLast = rest === (member.covers ?? 1) && large.length === 0;
      const whole = this.wholeItem(member, (keepsWhole || isLast ? left : left / 2) - 2);
      if (!whole && keepsWhole && items.length > 0) break;
      const item = whole ?? this.collapsedItem(member, left);
      if (lengthOf(item) > left && (items.length > 0 || left < USEFUL_ROOM / 2)) break;
      // A property that the claim read has a line of its own.
      if (!whole && !first.includes(member.name as string)) large.push([item, member]);
      items.push(item);
      left -= lengthOf(item);
      rest -= member.covers ?? 1;
      if (!whole && keepsWhole) break;
    }
    // The items of a list get equal room, even where one does not use all of its share.
    const most = isList ? left / large.length : Infinity;
    large.forEach(([item, { value, note }], index) => {
      const fair = Math.min(most, left / (large.length - index));
      const share = Math.max(fair, Math.min(left, USEFUL_ROOM));
      const before = item.value.flat.length;
      if (!note) item.value = this.abridged(value, before + share);
      left -= item.value.flat.length - before;
    });

    if (rest > 0) this.hasCut = true;
    if (items.length === 0) return collapsed(container);
    if (rest > 0) items.push({ label: "", value: atom(`... ${rest} more`) });
    return group(escapeText(open), items, close, rest === 0);
  }

  /** True for a field that holds nothing, or a large or cyclic instance of another class. */
  private isUninformative(value: unknown): boolean {
    if (!isObject(value)) return value === undefined || value === null || value === "";
    const shape = this.shapeWithin(value);
    if (typeof shape !== "object") return shape === CIRCULAR;
    if (!shape.isInstance) return shape.count === 0;
    return (
      shape.collapsed === undefined &&
      (this.whole(value, SMALL)?.flat ?? CIRCULAR).includes(CIRCULAR)
    );
  }

  private collapsedItem(member: Member, room: number): Item {
    const key = "key" in member ? this.abridged(member.key, room / 2) : undefined;
    const label = key ? `${key.flat} => ` : labelOf(member);
    if (member.note) return { label, value: atom(member.note) };
    const { hasCut } = this;
    const shape = this.shapeWithin(member.value);
    const value = typeof shape === "object" ? collapsed(shape) : this.abridged(member.value, 0);
    // Restore the flag: the value may yet be shown whole, when it gets its share of the room.
    this.hasCut = hasCut;
    return { label, value };
  }

  private cutText(text: string, shape: string | undefined, room: number): Document {
    if (text.length <= SHORT_TEXT) return textDocument(text, shape);
    const noteFor = (end: number): string => `... ${plural(text.length - end, "more character")}`;
    const wanted = Math.max(SHORT_TEXT / 2, Math.floor(room) - noteFor(0).length);
    let length = Math.min(wanted, text.length - 1);
    // Escapes take up to six times the room of what they stand for.
    while (length > 8 && textDocument(text.slice(0, length), shape).flat.length > wanted) {
      length -= Math.ceil(length / 20);
    }
    this.hasCut = true;
    const end = boundary(text, length);
    return textDocument(text.slice(0, end), shape, noteFor(end));
  }
}

const lengthOf = ({ label, value }: Item): number => label.length + value.flat.length + 2;

const textDocument = (text: string, shape: string | undefined, after = ""): Document =>
  shape === undefined ? quoted(text, after) : atom(escapeText(text) + after);

function collapsed({ open, close, count, collapsed, shortened }: Container): Document {
  if (shortened) return atom(escapeText(shortened(0, [])));
  const items = count > 0 ? [{ label: "", value: atom("...") }] : [];
  return atom(escapeText(collapsed ?? group(open, items, close).flat));
}
