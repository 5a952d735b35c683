export const GOALS = [
  { name: 'min', label: 'least' },
  { name: 'max', label: 'most' },
];

/** The steel mass, as for `spandrel recommend`, if it is among some outputs. No other is taken unasked. */
export function usualObjective<T extends { name: string }>(outputs: T[]): T | undefined {
  return outputs.find(({ name }) => name === 'steelMass');
}
