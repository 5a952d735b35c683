import { badInput } from '../SpandrelError';
import { GRAVITY } from './constants';
import { describeKind, parseUnit } from './parseUnit';

/** How many of the unit `to` one `from` is. Throws `bad-input` unless they measure the same thing. */
export function unitFactor(from: string, to: string): number {
  if (from === to) return 1;
  const [source, target] = [parseUnit(from), parseUnit(to)];
  if (!source) throw badInput(`"${from}" is not a known unit`);
  if (!target) throw badInput(`give a bare number, in ${to}`);
  if (String(source.powers) === String(target.powers)) return source.size / target.size;
  // Rotations are also given in per cent, and a pound is also a force.
  if (from === '%' && to === 'rad') return source.size;
  if (/\blbs?\b/i.test(from)) {
    const force = parseUnit(from.replace(/\blbs?\b/i, 'lbf'));
    if (force && String(force.powers) === String(target.powers)) return force.size / target.size;
  }
  // US practice gives a mass by its weight.
  if (describeKind(target) === 'a mass' && /^(kips?|lbf)$/i.test(from))
    return source.size / GRAVITY / target.size;
  const wanted = to ? `${describeKind(target) ?? 'a quantity'} (${to})` : 'a pure number';
  throw badInput(`expected ${wanted}, but ${from} is ${describeKind(source) ?? 'another kind of unit'}`);
}

/** Without the last digits' noise, so that 750 mm and 0.75 m are one number, and have one stored result. */
export function convert(value: number, factor: number): number {
  return factor === 1 ? value : Number((value * factor).toPrecision(14));
}

const QUANTITY = /^([-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?)\s*([\p{L}%‰°].*)?$/iu;

/**
 * Text such as `750 mm` as a number in `unit`. A bare number is in `bareUnit`.
 * Text of another form gives undefined; a unit that is unknown or of the wrong kind throws `bad-input`.
 */
export function parseQuantity(text: string, unit: string, bareUnit = unit): number | undefined {
  const match = QUANTITY.exec(text.trim().replace(/^−/, '-'));
  return match ? convert(Number(match[1]), unitFactor(match[2] ?? bareUnit, unit)) : undefined;
}
