/** The differences between two structures, each by its path. */
import { aligned, line, plural, type Line, type Span } from "../../shared/lines";
import type { Comparer } from "../../values/comparer";
import { classOf, isPlain, nameOf } from "../../values/kinds";
import { written } from "../../values/patterns";
import { ABSENT, follow, stepsOf, type Difference, type Path, type Step } from "../compare";
import { shorten, widthOf } from "../measure";
import { printKey, type Printer } from "../print";
import { rowsOf, sideBySide, type Names } from "./pairs";
import { twoValues } from "./two-values";
import { lineWidth, valueLines } from "./value-lines";

export const MOST_DIFFERENCES = 10;
const VALUE_ROOM = 200;
const SHORT_ITEM = 40;
/** A longer path keeps this many steps at each end. */
const PATH_ENDS = 8;

export class DifferenceLines {
  /** `found` is the value from which the paths lead. */
  constructor(
    private readonly names: Names,
    private readonly found: unknown,
    private readonly comparer: Comparer,
    private readonly printer: Printer,
  ) {}

  of(differences: Difference[], most = MOST_DIFFERENCES): Line[] {
    const { printer } = this;
    const shown = differences.slice(0, printer.room(most));
    const lines = this.table(shown) ?? shown.flatMap((each) => this.ofOne(each));
    if (shown.length === differences.length) return lines;
    printer.hasCut = true;
    return [...lines, line(["note", "... and more"])];
  }

  /** `in Pet { … }`: identifies the item of a list that holds all the differences. */
  itemOf(differences: Difference[]): Line[] {
    const items = differences.map(({ path }) => {
      const keys = keysOf(path);
      const end = keys.slice(0, -1).findLastIndex((key) => typeof key === "number") + 1;
      return end > 0 ? follow(this.found, keys.slice(0, end), this.comparer) : undefined;
    });
    const shape = new Set(items).size === 1 && this.printer.shapeOf(items[0]);
    if (typeof shape !== "object" || shape.count < 2 * differences.length) return [];
    return valueLines("", items[0], this.printer, { lines: 1, verb: "in " });
  }

  private ofOne(difference: Difference): Line[] {
    const { path, first, second, finding } = difference;
    const { printer } = this;
    const names = this.namesAt(path);
    const name: Span = ["part", names.first || "it"];
    const say = (a: string, b: string, verb?: string): Line[] =>
      sideBySide({ ...names, first: name[1] }, rowsOf(a, b), printer, verb);
    const isMissing = first === ABSENT;
    const only = (): Span => [
      isMissing ? "second" : "first",
      printer.line(written(isMissing ? second : first), VALUE_ROOM, { decides: true }),
    ];
    switch (finding?.of) {
      case "class":
        return say(classNameOf(first), classNameOf(second, first));
      case "length":
        return say(plural(first as number, "item"), String(second), "has");
      case "order": {
        const { index, isReversed } = finding;
        const [a, b] = [first as unknown[], second as unknown[]];
        const at = this.namesAt({ parent: path, step: { property: index } });
        const order = `${isReversed ? "reverse" : "another"} order`;
        const heading = line(name, ` has the same ${a.length} items, in ${order}`);
        return [heading, ...twoValues(at, a[index], b[index], printer)];
      }
      case "member": {
        const item = printer.whole(finding.item, SHORT_ITEM);
        const closest = `. Closest is [${finding.closest}]${item ? `, ${item}` : ""}`;
        return [line(name, " has no item ", only(), closest)];
      }
      case "members": {
        const missing = ((isMissing ? second : first) as unknown[]).map(written);
        const [words, shown] =
          missing.length > 1 ? ["the items", missing] : ["an item", missing[0]];
        const [a, b] = [finding.items, shown].map((each) => printer.line(each, VALUE_ROOM));
        return sideBySide({ first: names.first }, rowsOf(a!, `${words} ${b}`), printer);
      }
      case "run": {
        // The other list may have an item at this index too, so neither is called missing there.
        const { count = 0 } = finding;
        const list = count > 0 ? this.namesAt(path!.parent).first || "it" : name[1];
        const items = `${count > 1 ? count : "an"} ${isMissing ? "" : "extra "}item${count > 1 ? "s" : ""}`;
        const place = count > 0 ? ` at [${String(keysOf(path).at(-1))}]` : "";
        const words = ` ${isMissing ? "lacks" : "has"} ${items}${place}${count > 100 ? ", beginning with" : ":"} `;
        return [line(["part", list], words, only())];
      }
    }
    if (second === ABSENT) return say(only()[1], names.second ? "missing" : "no such key");
    const meant =
      finding?.of === "key" && line(["error", `Did you mean ${printKey(finding.meant)}?`]);
    if (isMissing) return [...say("missing", only()[1]), ...(meant ? [meant] : [])];
    const notes = finding ? [line("Their own equals() tells them apart.")] : [];
    return [...twoValues(names, first, second, printer), ...notes];
  }

  /**
   * A table of path, found and wanted, for several differences of value between two named sides.
   */
  private table(differences: Difference[]): Line[] | undefined {
    const { first, second } = this.names;
    const isSimple = ({ path, finding }: Difference): boolean =>
      !finding &&
      stepsOf(path).every((step) => !("inSecond" in step) || step.inSecond === step.property);
    if (!second || differences.length < 2 || !differences.every(isSimple)) return undefined;
    const cell = (value: unknown): string | undefined =>
      value === ABSENT ? "(missing)" : this.printer.whole(written(value), lineWidth(this.printer));
    const body = differences.map((each) => [
      this.pathFrom("", each.path).replace(/^\./, ""),
      cell(each.first),
      cell(each.second),
    ]);
    if (body.some(([, a, b]) => !a || !b || a === b)) return undefined;
    const rows = [["", first, second], ...body] as string[][];
    const widths = [0, 1, 2].map((at) => Math.max(...rows.map((row) => widthOf(row[at]!))) + 2);
    if (widths[0]! + widths[1]! + widths[2]! - 2 > lineWidth(this.printer)) return undefined;
    const pad = (text: string, at: number): string =>
      text + " ".repeat(widths[at]! - widthOf(text));
    return rows.map(([path, a, b]) =>
      aligned(["part", pad(path!, 0)], ["first", pad(a!, 1)], ["second", b!]),
    );
  }

  private namesAt(path: Path | undefined): Names {
    const { first, second } = this.names;
    return {
      first: this.pathFrom(first, path),
      second: second && this.pathFrom(second, path, true),
    };
  }

  private pathFrom(name: string, path: Path | undefined, isWanted = false): string {
    const spell = (steps: Step[]): string =>
      steps.map((step) => this.stepText(step, isWanted)).join("");
    const steps = stepsOf(path);
    const skipped = steps.length - 2 * PATH_ENDS;
    const text =
      skipped > 4
        ? `${spell(steps.slice(0, PATH_ENDS))} ... ${skipped} more ... ${spell(steps.slice(-PATH_ENDS))}`
        : spell(steps);
    return shorten(name + text, 400);
  }

  private stepText(step: Step, isWanted: boolean): string {
    if ("isMember" in step) return "[that member]";
    if ("mapKey" in step) return `.get(${this.printer.line(step.mapKey, 60)})`;
    const key = printKey((isWanted ? step.inSecond : undefined) ?? step.property);
    const access = key.startsWith("[") ? key : /^["\d]/.test(key) ? `[${key}]` : `.${key}`;
    return step.isCall ? `${access}()` : access;
  }
}

/** The keys of a path. For a step that is not a property, `follow` will give `undefined`. */
const keysOf = (path: Path | undefined): unknown[] =>
  stepsOf(path).map((step) => ("property" in step ? step.property : ABSENT));

function classNameOf(value: unknown, other?: unknown): string {
  if (!Object.getPrototypeOf(value)) return "an object with no prototype";
  if (isPlain(value as object)) return "a plain object";
  const name = shorten(nameOf(classOf(value as object)), 60);
  if (!name || name === "Object") return "an object with another prototype";
  const isTwin = other !== undefined && name === nameOf(classOf(other as object));
  return `an instance of ${isTwin ? "another class named " : ""}${name}`;
}
