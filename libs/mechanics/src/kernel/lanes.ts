/** The single-precision numbers in one of the kernels' vectors. */
export const LANES = 4;

export function inFours<Item>(items: Item[]): Item[][] {
  return Array.from({ length: Math.ceil(items.length / LANES) }, (_, i) =>
    items.slice(LANES * i, LANES * (i + 1)),
  );
}
