// The reduced model of a building, and its kernel's memory. Its unit of displacement is the first mode's at yield, and its
// unit of time a radian of the first period. It has three modes of unit mass, and springs on three deformations of them:
// the base's, the beams' and the upper storeys'.

// A model's parameters, by position. A spring has two: its strength, and one over the deformation at which it reaches that.
/** Elastic-plastic springs: two on the base's deformation, and two on the beams'. */
export const BARS = 0;
export const BEAMS = 4;
/** Springs that unload as they loaded, as cracks that gravity closes do: two on the base's deformation, and one on the upper. */
export const BASE_CRACKS = 8;
export const UPPER_CRACKS = 12;
/** Linear stiffnesses: on the first mode, on the upper deformation, and on the third mode. */
export const HARDENING = 14;
export const UPPER_STIFFNESS = 15;
export const THIRD_STIFFNESS = 16;
/** A stiffness is divided by one plus these times a peak so far: that of the first mode, of the beams, and of the base. */
export const BAR_SOFTENING = 17;
export const BEAM_SOFTENING = 18;
export const CRACK_SOFTENING = 19;
/** Three: each mode's damping force over its velocity. */
export const DAMPINGS = 20;
// Each of these is two weights, of the second mode and of the third, beside the first's of one.
export const IN_LOAD = 23;
export const IN_BASE = 25;
export const IN_BEAMS = 27;
export const IN_ROOF = 29;
export const IN_DRIFT = 31;
export const IN_MOMENT = 33;
export const IN_SHEAR = 35;
/** The weights of the first mode and of the third, beside the second's of one. */
export const IN_UPPER = 37;
/** The stiffness that P-Δ takes from the first mode. */
export const LEANING = 39;
/** The first mode's velocity for a unit of the ground's. */
export const GROUND_GAIN = 40;
export const PARAMETERS = 41;

// What a run gives, by position: the peaks of magnitudes, and last the first mode's displacement less its force at the end.
export const ROOF = 0;
export const DRIFT = 1;
export const MOMENT = 2;
export const SHEAR = 3;
export const BEAM_PEAK = 4;
export const BASE_PEAK = 5;
export const UPPER_PEAK = 6;
export const FIRST_PEAK = 7;
export const OFFSET = 8;
export const PEAKS = 9;

// Byte addresses: of four models side by side, of their peaks (f32 × 4), and of their grounds' first and last velocities (u32 × 2).
export const MODELS = 16;
export const RESULTS = 704;
export const GROUNDS = 896;
