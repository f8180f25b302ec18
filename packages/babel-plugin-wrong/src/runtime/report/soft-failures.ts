/** The report of `softly`: each failure in turn, under its file and line. */
import { placeOf } from "../shared/error";
import { indent, line, plural, type Line, type Report } from "../shared/lines";
import { describeThrown, Printer } from "./print";
import { finish, LONGEST_REPORT, within } from "./safe-output";
import type { World } from "./world";

interface Failure {
  message: string;
  report: Report | undefined;
  frames: string;
}

const LEAST_ROOM = 400;

export function softFailures(
  failures: Failure[],
  stop: { cause: unknown } | undefined,
  world: World,
): Report {
  const printer = new Printer(world);
  const room = Math.max(LEAST_ROOM, (LONGEST_REPORT * 0.7) / failures.length);
  const ending = stop
    ? `, and then the block raised ${describeThrown(stop.cause, printer, 200)}`
    : ":";
  const lines = [line(`${plural(failures.length, "assertion")} failed${ending}`)];
  failures.forEach((failure, index) => {
    const report = failure.report ?? failure.message.split("\n").map((text) => line(text));
    lines.push(line(), heading(index + 1, failure.frames));
    for (const each of within(report, room, world)) lines.push(indent("   ", each));
  });
  return finish(lines, printer);
}

function heading(number: number, frames: string): Line {
  const place = placeOf(frames);
  return line(`${number})`, ["note", place ? ` ${place}` : ""]);
}
