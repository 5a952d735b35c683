import { presets } from './presets';

function isMap(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Keys are merged; a list or a single value replaces what was there. */
function overlay(below: unknown, above: unknown): unknown {
  if (!isMap(below) || !isMap(above)) return above;
  const merged = { ...below };
  for (const key of Object.keys(above)) merged[key] = overlay(below[key], above[key]);
  return merged;
}

/** A design as written, laid over the preset that it names. It is not checked yet. */
export function withPreset(design: { preset?: unknown }): unknown {
  const name = String(design.preset);
  return Object.hasOwn(presets, name) ? overlay(presets[name], design) : design;
}
