// The table of fibres and hinges that can be damaged, in either kernel's memory, as byte offsets.

/** At fixed addresses, after the fibres': where the table starts and ends (u32). */
export const DAMAGES = 496;
export const DAMAGES_END = 500;

// Four fibres side by side (f32 × 4), after the addresses of their strains and of the values that damage scales.
export const DAMAGE_STRAIN = 0;
export const DAMAGE_SCALED = 4;
export const DAMAGE_PLASTIC = 16;
export const DAMAGE_YIELD_STRAIN = 32;
export const DAMAGE_SHARE = 48;
export const DAMAGE_RUN = 64;
export const DAMAGE_FATIGUE = 80;
/** The scaled values before any damage. */
export const DAMAGE_WHOLE = 96;
/** One over each of the endurance's three limits. */
export const DAMAGE_PER_RANGE = 112;
export const DAMAGE_PER_STRETCH = 128;
export const DAMAGE_PER_SHORTENING = 144;
export const DAMAGE = 192;

/** The bars that a fibre stands for break one after another, from half the mean damage to one and a half times it. */
export const FIRST_BREAK = 0.5;
/** The share that a broken fibre keeps, so that no part of a frame comes loose. */
export const LEAST_SHARE = 0.02;
