/** A printed value before it is fitted to a width. */
import { escapeString } from "../../shared/escape";
import { widthOf } from "../measure";

export type Document = Atom | Text | Group;

interface Atom {
  kind: "atom";
  /** The document's text on one line. */
  flat: string;
}

interface Text {
  kind: "text";
  flat: string;
  text: string;
  after: string;
}

interface Group {
  kind: "group";
  flat: string;
  open: string;
  items: Item[];
  close: string;
  /** False when the last item only counts those that were left out. */
  isComplete: boolean;
}

export interface Item {
  /** Such as `id: `. */
  label: string;
  value: Document;
}

export const atom = (flat: string): Document => ({ kind: "atom", flat });

/** A string, and what follows its closing quote. */
export const quoted = (text: string, after = ""): Document => ({
  kind: "text",
  flat: `"${escapeString(text)}"${after}`,
  text,
  after,
});

export function group(open: string, items: Item[], close: string, isComplete = true): Document {
  const inside = items.map(({ label, value }) => label + value.flat).join(", ");
  const space = close === "}" && inside ? " " : "";
  return {
    kind: "group",
    flat: open + space + inside + space + close,
    open,
    items,
    close,
    isComplete,
  };
}

/** Lines no wider than `width`, where that can be. The first continues from `column`. */
export function layOut(
  document: Document,
  column: number,
  margin: string,
  width: number,
): string[] {
  const { kind, flat } = document;
  const fitsAt = (start: number): boolean =>
    flat.length < width * 4 && start + widthOf(flat) <= width;
  // With no width at all, every group is opened, and strings stay whole.
  const staysWhole =
    kind === "group" ? document.items.length === 0 : width <= 0 || flat.length < 12;
  const hasLines = kind === "text" && flat.length > 40 && document.text.trimEnd().includes("\n");
  if (kind === "atom" || staysWhole || (fitsAt(column) && !hasLines)) return [flat];

  const inner = `${margin}  `;
  if (kind === "text") {
    const room = Math.max(10, width - inner.length - 2);
    const lines = chunks(document.text, room).map((chunk) => `${inner}"${chunk}"`);
    const last = lines.pop()!;
    const { after } = document;
    const ending = widthOf(last + after) <= width ? [last + after] : [last, inner + after];
    return ["", ...lines, ...ending.filter((text) => text.trim())];
  }
  return [document.open, ...layOutItems(document.items, inner, width), margin + document.close];
}

function layOutItems(items: Item[], margin: string, width: number): string[] {
  const fills = items.every(
    ({ label, value }) => !label && (value.kind !== "group" || value.flat.length < 20),
  );
  const lines: string[] = [];
  let isOpen = false;
  for (const { label, value } of items) {
    const joined = `${lines.at(-1)} ${value.flat},`;
    if (fills && isOpen && widthOf(joined) <= width) {
      lines[lines.length - 1] = joined;
      continue;
    }
    const [first, ...rest] = layOut(value, widthOf(margin + label), margin, width - 1);
    if (first || label) lines.push((margin + label + first).trimEnd());
    for (const text of rest) lines.push(text);
    lines[lines.length - 1] += ",";
    isOpen = rest.length === 0;
  }
  return lines;
}

/** Escaped pieces of a string. Each ends at a line break, or else at a space if one is near. */
function chunks(text: string, room: number): string[] {
  const pieces: string[] = [];
  let piece = "";
  let used = 0;
  for (const character of text) {
    const escaped = escapeString(character);
    const columns = widthOf(escaped);
    if (used + columns > room) {
      const afterSpace = piece.lastIndexOf(" ") + 1;
      const end = afterSpace > piece.length * 0.6 ? afterSpace : piece.length;
      pieces.push(piece.slice(0, end));
      piece = piece.slice(end);
      used = widthOf(piece);
    }
    piece += escaped;
    used += columns;
    if (character === "\n") {
      pieces.push(piece);
      [piece, used] = ["", 0];
    }
  }
  return piece || pieces.length === 0 ? [...pieces, piece] : pieces;
}

/** As few lines as will hold the document: each is filled, and breaks after a comma or a tag. */
export function fill(document: Document, column: number, width: number): string[] {
  const lines = [""];
  let used = column;
  for (const piece of piecesOf(document)) {
    if (used + widthOf(piece.trimEnd()) > width && lines.at(-1)!.trim() !== "") {
      lines.push("  ");
      used = 2;
    }
    lines[lines.length - 1] += piece;
    used += widthOf(piece);
  }
  return lines.map((text) => text.trimEnd());
}

/** Pieces that join to the flat text. A short item is kept in one. */
function piecesOf(document: Document): string[] {
  const { kind, flat } = document;
  if (kind === "atom") return flat.split(/(?<=>)(?=<)/);
  if (kind === "text" || flat.length < 40 || document.items.length === 0) return [flat];
  const { open, items, close } = document;
  const space = close === "}" ? " " : "";
  return items.flatMap(({ label, value }, index) => {
    const pieces = piecesOf(value);
    pieces[0] = (index === 0 ? open + space : "") + label + pieces[0];
    pieces[pieces.length - 1] += index === items.length - 1 ? space + close : ", ";
    return pieces;
  });
}
