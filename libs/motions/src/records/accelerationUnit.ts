import { badInput, describeKind, parseUnit, unitFactor } from '@spandrel/base';
import { requireAcceleration } from './NotARecord';

const MEASURES: Record<string, 'acceleration' | 'velocity' | 'displacement' | 'time'> = {
  'an acceleration': 'acceleration',
  'a velocity': 'velocity',
  'a length': 'displacement',
  'a time': 'time',
};

/** Records also spell their units g's, and cm/s^2 as cm_s2, cmps2, cms-2 or cms/sec/sec. */
function respelt(unit: string): string {
  return unit
    .trim()
    .replace(/^g'?s$/i, 'g')
    .replace(/^cms(?=\/)/i, 'cm')
    .replace(/^([cm]?m)(?:ps|_s|s)(\^?-?2|⁻?²)$/i, '$1/s2');
}

/** What a column of a record file with this unit holds. */
export function measuredBy(unit: string): (typeof MEASURES)[string] | undefined {
  const parsed = parseUnit(respelt(unit));
  return parsed && MEASURES[describeKind(parsed) ?? ''];
}

/** How many g one of a unit is. */
export function sizeInG(unit: string): number {
  if (/^g\/10$/i.test(unit)) return 0.1;
  const measures = measuredBy(unit);
  if (measures === 'acceleration') return unitFactor(respelt(unit), 'g');
  if (measures) requireAcceleration(`${unit} is a unit of ${measures}`);
  throw badInput(`"${unit}" is not a unit of acceleration, such as g, m/s2, cm/s2, gal, mm/s2 or in/s2`);
}
