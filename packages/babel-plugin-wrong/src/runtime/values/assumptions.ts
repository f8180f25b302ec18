/**
 * The pairs of objects that are being compared, or were found equal. A pair that is met again is
 * assumed to be equal, which ends cycles and saves repeated work.
 */

const PairMap = Map<unknown, unknown>;

class Partners extends Set<unknown> {
  readonly #isPartners = true;

  /** A brand check. Unlike `instanceof`, it runs no proxy trap. */
  static is(value: unknown): value is Partners {
    return typeof value === "object" && value !== null && #isPartners in value;
  }
}

export class Assumptions {
  private readonly partners = new PairMap();
  /** The pairs in the order in which they were added: `[a, b, a, b, ...]`. */
  private readonly trail: unknown[] = [];

  /** A checkpoint: `withdraw(mark)` removes every pair that was added after it. */
  get mark(): number {
    return this.trail.length;
  }

  has(a: unknown, b: unknown): boolean {
    const partners = this.partners.get(a);
    if (partners === undefined) return false;
    return partners === b || (Partners.is(partners) && partners.has(b));
  }

  add(a: object, b: object): void {
    const partners = this.partners.get(a);
    if (Partners.is(partners)) partners.add(b);
    else this.partners.set(a, partners ? new Partners([partners, b]) : b);
    this.trail.push(a, b);
  }

  withdraw(mark: number): void {
    while (this.trail.length > mark) {
      const b = this.trail.pop();
      const a = this.trail.pop();
      const partners = this.partners.get(a);
      if (Partners.is(partners)) partners.delete(b);
      else this.partners.delete(a);
    }
  }
}
