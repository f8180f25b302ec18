/**
 * Bipartite matching, by augmenting paths. A matcher equals several different targets, so a greedy
 * choice may take the only target that another member fits.
 */

export interface Unmatched {
  /** The members that could not be matched. */
  missed: unknown[];
  untried: unknown[];
  /** The targets that no member has. */
  free: unknown[];
}

/** The indexes of the targets that a member could fit. Equal lists are one shared array. */
export type Candidates = (member: unknown) => number[] | undefined;

/** With this few members or targets, trying every pair costs little. */
const FEW = 4;

/** Matches each member to a target that it fits. It stops when `enough` members have none. */
export function matchBipartite(
  members: unknown[],
  targets: unknown[],
  fits: (member: unknown, target: unknown) => boolean,
  enough: number,
  candidates?: Candidates,
): Unmatched {
  const allTargets = [...targets.keys()];
  const choices = members.map((member) => candidates?.(member) ?? allTargets);
  const memberAt = new Map<number, number>();
  const targetOf = new Map<number, number>();
  /** In each list of choices, all targets before this one are taken. */
  const firstFree = new Map<number[], number>();

  function freeTargetFor(member: number): number | undefined {
    const choice = choices[member]!;
    let at = firstFree.get(choice) ?? 0;
    while (at < choice.length && memberAt.has(choice[at]!)) at++;
    firstFree.set(choice, at);
    for (; at < choice.length; at++) {
      const target = choice[at]!;
      if (!memberAt.has(target) && fits(members[member], targets[target])) return target;
    }
    return undefined;
  }

  /** Searches breadth first for an augmenting path: a chain of moves that ends at a free target. */
  function augment(start: number): boolean {
    /** Each member on a path, with the member before it, which wants its target. */
    const reachedFrom = new Map<number, number | undefined>([[start, undefined]]);
    const unexplored = new Map<number[], number[]>();
    for (const member of reachedFrom.keys()) {
      let target = freeTargetFor(member);
      if (target !== undefined) {
        for (
          let mover: number | undefined = member;
          mover !== undefined;
          mover = reachedFrom.get(mover)
        ) {
          const vacated = targetOf.get(mover);
          memberAt.set(target!, mover);
          targetOf.set(mover, target!);
          target = vacated;
        }
        return true;
      }
      const choice = choices[member]!;
      const remaining = (unexplored.get(choice) ?? choice).filter((taken) => {
        const holder = memberAt.get(taken);
        if (holder === undefined || reachedFrom.has(holder)) return false;
        if (!fits(members[member], targets[taken])) return true;
        reachedFrom.set(holder, member);
        return false;
      });
      unexplored.set(choice, remaining);
    }
    return false;
  }

  const missed: unknown[] = [];
  const mayStop = Math.min(members.length, targets.length) > FEW;
  // Those with the fewest choices go first, so that few have to move.
  const order = [...members.keys()].sort((a, b) => choices[a]!.length - choices[b]!.length);
  let tried = 0;
  while (tried < order.length && !(mayStop && missed.length >= enough)) {
    const member = order[tried++]!;
    if (!augment(member)) missed.push(members[member]);
  }
  return {
    missed,
    untried: order.slice(tried).map((member) => members[member]),
    free: targets.filter((_, target) => !memberAt.has(target)),
  };
}
