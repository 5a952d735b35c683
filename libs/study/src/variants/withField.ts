import { badInput } from '@spandrel/base';

/** A copy with the field at a path set. The path comes from the varied name `name`. */
export function withField(below: unknown, [key, ...rest]: string[], value: unknown, name: string): unknown {
  if (key === undefined) return value;
  if (!/^\d+$/.test(key)) {
    const fields = { ...(below as Record<string, unknown> | undefined) };
    return { ...fields, [key]: withField(fields[key], rest, value, name) };
  }
  if (!Array.isArray(below) || Number(key) >= below.length)
    throw badInput(`the design has no list with an item ${key} there; the first is 0`, ['vary', name]);
  return below.with(Number(key), withField(below[Number(key)], rest, value, name));
}
