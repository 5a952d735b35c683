const US_UNITS: Record<string, string> = {
  m: 'ft',
  mm: 'in',
  kN: 'kip',
  MN: 'kip',
  t: 'lb',
  kg: 'lb',
  MPa: 'ksi',
  GPa: 'ksi',
  kPa: 'psf',
};

/** The US customary unit in which a quantity of an SI unit is reported. */
export function usUnit(unit: string): string {
  return unit.replace(/[a-z]+/gi, (symbol) => (Object.hasOwn(US_UNITS, symbol) ? US_UNITS[symbol] : symbol));
}
