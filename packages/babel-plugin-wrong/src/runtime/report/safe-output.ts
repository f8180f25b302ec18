/** Every report passes through here, to be escaped, cut to its limit, and have secrets masked. */
import { escapeText } from "../shared/escape";
import { line, plural, textOf, type Line, type Report, type Span } from "../shared/lines";
import type { Part } from "./claim";
import { shorten } from "./measure";
import { paint } from "./paint";
import type { Printer } from "./print";
import { maskSecrets } from "./secrets";
import type { World } from "./world";

/** With the notes that may follow, a message stays under 8,000 characters. */
export const LONGEST_REPORT = 7400;
const LONGEST_SPAN = 2000;

const CUT_NOTE = "(Cut to fit. WRONG_LIMIT=false shows more.)";

/** Jest ends a message at a line that looks like a stack frame, such as `at is 12:30:00`. */
const LIKE_A_FRAME = /^\s*at(?:\s.*(?::\d|::|\(native)|\s*$)/;

/** Ends a report with its notes. A secret that the `claim` reads is not masked. */
export function finish(
  lines: Line[],
  { world, problems, hasCut }: Printer,
  claim?: Part,
  footnotes: (string | undefined)[] = [],
): Report {
  const notes = [...problems, ...footnotes, hasCut ? CUT_NOTE : undefined];
  const all = [...lines, ...notes.flatMap((note) => (note ? [line(["note", note])] : []))];
  const { masked, names } = maskSecrets(
    within(all, LONGEST_REPORT, world),
    world.environment,
    claim,
  );
  const note = `(Asterisks mask the value of ${shorten(escapeText(names.join(", ")), 200)}.)`;
  return names.length > 0 ? [...masked, line(["note", note])] : masked;
}

/** As many of the lines as fit in `room` characters, each escaped. */
export function within(lines: Line[], room: number, { settings: { limit } }: World): Report {
  const report: Report = [];
  let left = limit ? room : Infinity;
  for (const each of lines) {
    const safe = makeSafe(each, limit ? Math.min(LONGEST_SPAN, room / 4) : Infinity);
    left -= textOf(safe).length + 1;
    if (left < 0 && report.length > 0) break;
    report.push(safe);
  }
  const dropped = lines.length - report.length;
  if (dropped > 0) report.push(line(["note", `... ${plural(dropped, "more line")}. ${CUT_NOTE}`]));
  return report;
}

function makeSafe(unsafe: Line, longestSpan: number): Line {
  const spans = unsafe.spans.flatMap(([style, text]): Span[] =>
    text === "" ? [] : [[style, shorten(escapeText(shorten(text, longestSpan)), longestSpan)]],
  );
  const text = textOf({ spans });
  if (text.trim() === "") return { spans: [] };
  if (!LIKE_A_FRAME.test(text)) return { ...unsafe, spans };
  const at = spans.findIndex(([, each]) => each.trim() !== "");
  const [style, first] = spans[at]!;
  const margin = " ".repeat(Math.max(0, text.search(/\S/) - 2));
  return {
    ...unsafe,
    spans: [["note", `${margin}· `], [style, first.trimStart()], ...spans.slice(at + 1)],
  };
}

export function toText(report: Report, { settings, environment }: World): string {
  return report.map(settings.color && !environment?.NO_COLOR ? paint : textOf).join("\n");
}
