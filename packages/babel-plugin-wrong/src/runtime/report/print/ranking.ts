/** The order in which members get room, when not all fit. */
import { isMinor, type Container, type Member } from "./container";

/**
 * Yields the properties in `first`, and then data. Uninformative and minor members follow only with
 * `fills`, or when there is little else to show.
 */
export function* ranked(
  container: Container,
  first: string[],
  fills: boolean,
  isUninformative: (value: unknown) => boolean,
): Generator<Member> {
  const read = container.isList ? [] : first.flatMap((key) => container.member?.(key) ?? []);
  yield* read;

  const uninformative: Member[] = [];
  const minors: Member[] = [];
  let hasData = false;
  for (const member of container.members()) {
    if (read.some(({ name }) => name === member.name)) continue;
    if (isMinor(member)) minors.push(member);
    else if (container.isInstance && isUninformative(member.value)) uninformative.push(member);
    else yield ((hasData = true), member);
  }

  // If all of an instance's fields look private, its strings are the likeliest to identify it.
  const isText = ({ value }: Member): boolean => typeof value === "string" && value !== "";
  const texts = new Set(hasData ? [] : minors.filter(isText));
  yield* texts;
  if (texts.size === 0 || fills) yield* uninformative;
  if (fills || (!hasData && texts.size + uninformative.length + read.length === 0)) {
    yield* minors.filter((member) => !texts.has(member));
  }
}
