import { logAverage } from 'simple-statistics';

/**
 * FEMA P695 scales a set of records together, and its intensity is the set's median Sa. This gives, for each record,
 * the intensity (g) that the set has when that record is at its given size.
 * @param normalise Whether the set's records are first brought to one peak ground velocity.
 */
export function setIntensities(records: { sa: number; pgv: number }[], normalise: boolean): number[] {
  const medianSa = logAverage(records.map(({ sa }) => sa));
  const medianPgv = logAverage(records.map(({ pgv }) => pgv));
  // The factors medianPgv / pgv have a geometric mean of 1, so they leave the set's median Sa as it is.
  return records.map(({ pgv }) => (normalise ? (medianSa * pgv) / medianPgv : medianSa));
}
