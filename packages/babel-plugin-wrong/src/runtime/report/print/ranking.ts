/** The order in which members get room, when not all fit. */
import { isMinor, type Container, type Member } from "./container";

export class Ranking {
  /** True once all the data has been given, and only idle fields and bookkeeping are left. */
  isPastData = false;

  constructor(
    private readonly container: Container,
    /** The properties that the claim read. */
    private readonly first: string[],
    private readonly isIdle: (value: unknown) => boolean,
  ) {}

  /** What was read, then data. The rest follows if it is all there is, or with `fills`. */
  *members(fills: boolean): Generator<Member> {
    const { container, first } = this;
    const read = container.isList ? [] : first.flatMap((key) => container.member?.(key) ?? []);
    yield* read;

    const idle: Member[] = [];
    const minors: Member[] = [];
    let hasData = false;
    for (const member of container.members()) {
      if (read.some(({ name }) => name === member.name)) continue;
      if (isMinor(member)) minors.push(member);
      else if (container.isInstance && this.isIdle(member.value)) idle.push(member);
      else yield ((hasData = true), member);
    }

    // A class that keeps all its data private is best known by the texts among it.
    const isText = ({ value }: Member): boolean => typeof value === "string" && value !== "";
    const texts = new Set(hasData ? [] : minors.filter(isText));
    yield* texts;
    this.isPastData = true;
    if (texts.size === 0 || fills) yield* idle;
    if (fills || (!hasData && texts.size + idle.length + read.length === 0)) {
      yield* minors.filter((member) => !texts.has(member));
    }
  }
}
