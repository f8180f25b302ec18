/** Two texts side by side, each cut to a window around the place where they first differ. */
import { escapeString } from "../../shared/escape";
import { aligned, type Line, type Span } from "../../shared/lines";
import { boundary } from "../measure";
import { commonStart, highlight, type Side } from "./highlight";

export const LABELS: Record<Side, string> = { first: " first: ", second: "second: " };

interface Options {
  /** How many characters to show of each. */
  room: number;
  show?: (text: string) => string;
  quote?: string;
}

export function windows(
  first: string,
  second: string,
  { room, show = escapeString, quote = '"' }: Options,
): Record<Side, Span[]> {
  const at = commonStart(first, second);
  const fits = Math.max(first.length, second.length) <= room;
  const start = fits || at < room / 2 ? 0 : boundary(first, at - Math.floor(room / 3));
  const cut = (text: string): string => text.slice(start, boundary(text, start + room));
  const spans = highlight(cut(first), cut(second), show);

  const wrap = (side: Side, text: string): Span[] => [
    ["note", start > 0 ? "..." : ""],
    [side, quote],
    ...spans[side],
    [side, quote],
    ["note", text.length > start + room ? "..." : ""],
  ];
  return { first: wrap("first", first), second: wrap("second", second) };
}

export const labelled = (sides: Record<Side, Span[]>, margin = ""): Line[] => [
  aligned(margin + LABELS.first, ...sides.first),
  aligned(margin + LABELS.second, ...sides.second),
];
