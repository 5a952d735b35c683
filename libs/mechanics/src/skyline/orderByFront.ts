// King's (1970) ordering of equations, which keeps the front of an elimination narrow.

/** For each freedom, the others that some member joins it to. */
export function findNeighbours(size: number, couplings: number[][]): number[][] {
  const members = Array.from({ length: size }, (): number[][] => []);
  for (const list of couplings) for (const freedom of list) members[freedom].push(list);
  const seenBy = new Int32Array(size).fill(-1);
  return members.map((lists, freedom) => {
    const found: number[] = [];
    seenBy[freedom] = freedom;
    for (const list of lists) {
      for (const other of list) {
        if (seenBy[other] !== freedom) found.push(other);
        seenBy[other] = freedom;
      }
    }
    return found;
  });
}

/**
 * Each next freedom is the one of the front that brings the fewest others into it; of several, the longest there.
 * @param starts All the freedoms. An empty front starts again from the first of them that is left.
 */
export function orderByFront(neighbours: number[][], starts: number[]): number[] {
  const outside = Int32Array.from(neighbours, (list) => list.length);
  const entered = new Uint8Array(neighbours.length);
  const front: number[] = [];
  const order: number[] = [];
  const enter = (freedom: number): void => {
    if (entered[freedom]) return;
    entered[freedom] = 1;
    front.push(freedom);
    for (const other of neighbours[freedom]) outside[other]--;
  };
  for (const start of starts) {
    enter(start);
    while (front.length > 0) {
      let best = 0;
      for (let i = 1; i < front.length; i++) if (outside[front[i]] < outside[front[best]]) best = i;
      const [freedom] = front.splice(best, 1);
      order.push(freedom);
      for (const other of neighbours[freedom]) enter(other);
    }
  }
  return order;
}
