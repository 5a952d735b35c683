/** Standard gravity (m/s²). */
export const GRAVITY = 9.80665;

/** Users give stresses in MPa; models work in kN and m, so in kPa. */
export const KPA_PER_MPA = 1000;
