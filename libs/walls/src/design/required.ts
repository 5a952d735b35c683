import { badInput } from '@spandrel/base';

/** A field that an analysis cannot do without. */
export function required<T>(value: T | undefined, name: string): T {
  if (value === undefined)
    throw badInput(
      `the design needs ${name}; give it, or start from a preset`,
      name.split('.').map((key) => (/^\d+$/.test(key) ? Number(key) : key)),
    );
  return value;
}
