/**
 * Gives each member a place that it fits. A matcher fits several things that differ, so the first
 * fit may be the wrong one: a member that finds its places taken asks their holders to move.
 */

export interface Unseated {
  /** Members for which there is no place. */
  missed: unknown[];
  untried: unknown[];
  free: unknown[];
}

/** The indexes of the places that a member could fit. Members with the same ones share the array. */
export type Candidates = (member: unknown) => number[] | undefined;

/** With this few members or places, trying every pair costs little. */
const FEW = 4;

/** It stops when `enough` members have found no place. */
export function seat(
  members: unknown[],
  places: unknown[],
  fits: (member: unknown, place: unknown) => boolean,
  enough: number,
  candidates?: Candidates,
): Unseated {
  const everywhere = [...places.keys()];
  const choices = members.map((member) => candidates?.(member) ?? everywhere);
  const holders = new Map<number, number>();
  const seats = new Map<number, number>();
  /** In each list of choices, all places before this one are taken. */
  const firstFree = new Map<number[], number>();

  function freePlaceFor(member: number): number | undefined {
    const choice = choices[member]!;
    let at = firstFree.get(choice) ?? 0;
    while (at < choice.length && holders.has(choice[at]!)) at++;
    firstFree.set(choice, at);
    for (; at < choice.length; at++) {
      const place = choice[at]!;
      if (!holders.has(place) && fits(members[member], places[place])) return place;
    }
    return undefined;
  }

  /** Searches breadth first for a chain of moves that ends in a free place. */
  function seatOne(newcomer: number): boolean {
    /** Each member that was asked to move, and who wants its place. */
    const askedBy = new Map<number, number | undefined>([[newcomer, undefined]]);
    const unasked = new Map<number[], number[]>();
    for (const member of askedBy.keys()) {
      let place = freePlaceFor(member);
      if (place !== undefined) {
        for (
          let mover: number | undefined = member;
          mover !== undefined;
          mover = askedBy.get(mover)
        ) {
          const vacated = seats.get(mover);
          holders.set(place!, mover);
          seats.set(mover, place!);
          place = vacated;
        }
        return true;
      }
      const choice = choices[member]!;
      const remaining = (unasked.get(choice) ?? choice).filter((taken) => {
        const holder = holders.get(taken);
        if (holder === undefined || askedBy.has(holder)) return false;
        if (!fits(members[member], places[taken])) return true;
        askedBy.set(holder, member);
        return false;
      });
      unasked.set(choice, remaining);
    }
    return false;
  }

  const missed: unknown[] = [];
  const mayStop = Math.min(members.length, places.length) > FEW;
  // Those with the fewest choices go first, so that few have to move.
  const order = [...members.keys()].sort((a, b) => choices[a]!.length - choices[b]!.length);
  let tried = 0;
  while (tried < order.length && !(mayStop && missed.length >= enough)) {
    const member = order[tried++]!;
    if (!seatOne(member)) missed.push(members[member]);
  }
  return {
    missed,
    untried: order.slice(tried).map((member) => members[member]),
    free: places.filter((_, place) => !holders.has(place)),
  };
}
