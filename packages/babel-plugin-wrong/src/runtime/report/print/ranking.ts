/** The order in which members get room, when not all fit. */
import { isMinor, type Container, type Member } from "./container";

/** The properties in `first`, then data. The rest follows if it is all there is, or with `fills`. */
export function* ranked(
  container: Container,
  first: string[],
  fills: boolean,
  isIdle: (value: unknown) => boolean,
): Generator<Member> {
  const read = container.isList ? [] : first.flatMap((key) => container.member?.(key) ?? []);
  yield* read;

  const idle: Member[] = [];
  const minors: Member[] = [];
  let hasData = false;
  for (const member of container.members()) {
    if (read.some(({ name }) => name === member.name)) continue;
    if (isMinor(member)) minors.push(member);
    else if (container.isInstance && isIdle(member.value)) idle.push(member);
    else yield ((hasData = true), member);
  }

  // A class that keeps all its data private is best known by the texts among it.
  const isText = ({ value }: Member): boolean => typeof value === "string" && value !== "";
  const texts = new Set(hasData ? [] : minors.filter(isText));
  yield* texts;
  if (texts.size === 0 || fills) yield* idle;
  if (fills || (!hasData && texts.size + idle.length + read.length === 0)) {
    yield* minors.filter((member) => !texts.has(member));
  }
}
