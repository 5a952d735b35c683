import { badInput } from '@spandrel/base';

export function isMap(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** A copy with the field at a path set. An error's path is that of the whole field. */
export function withField(below: unknown, path: string[], value: unknown, depth = 0): unknown {
  const key = path[depth];
  if (key === undefined) return value;
  if (!/^\d+$/.test(key)) {
    const fields = isMap(below) ? below : {};
    return { ...fields, [key]: withField(fields[key], path, value, depth + 1) };
  }
  // A mass offset that is left out is [0, 0], and one of the two may be set alone.
  if (below === undefined && path[depth - 1] === 'massOffset') return withField([0, 0], path, value, depth);
  if (!Array.isArray(below) || Number(key) >= below.length)
    throw badInput(`the design has no list with an item ${key} there; the first is 0`, path);
  return below.with(Number(key), withField(below[Number(key)], path, value, depth + 1));
}

export function fieldAt(root: unknown, path: string[]): unknown {
  let node = root;
  for (const key of path) {
    if (typeof node !== 'object' || node === null || !Object.hasOwn(node, key)) return undefined;
    node = (node as Record<string, unknown>)[key];
  }
  return node;
}
