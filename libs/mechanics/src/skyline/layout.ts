// The skyline kernel's memory, as byte offsets. Its fibres are laid out as in ../kernel/fibreLayout.ts.
import { BATCH } from '../kernel/fibreLayout';

// At fixed addresses, after the fibres' and the damage's: where each table starts and ends (u32), then the run's numbers (f64).
export const ROWS = 512;
export const ROWS_END = 516;
export const GROUPS = 520;
export const GROUPS_END = 524;
export const SPRINGS = 528;
export const SPRINGS_END = 532;
export const HINGES = 536;
export const HINGES_END = 540;
export const MASSES = 544;
export const MASSES_END = 548;
/** For each mode, a factor (f64) for each entry of MASSES. */
export const MODES = 552;
export const MODES_END = 556;
export const DIRECTIONS = 560;
export const DIRECTIONS_END = 564;
export const PIVOTS = 568;
export const PIVOTS_END = 572;
/** Blocks of the matrix, which its factor overwrites. */
export const MATRIX = 576;
export const MATRIX_END = 580;
/** The linear springs' stiffness, laid out like MATRIX. */
export const SPRING_MATRIX = 584;
/** A right-hand side, and then its solution (f32). */
export const SOLUTION = 588;
/** Room for a number (f64) for each entry of MASSES. */
export const MASS_VELOCITIES = 592;
export const MASS_FORCES = 596;
export const DAMPS_TANGENT = 600;
export const TOLERANCE = 608;
export const ROUNDING = 616;
export const MASS_DAMPING = 624;
export const STIFFNESS_DAMPING = 632;
export const KINETIC_ENERGY = 640;
export const ABSORBED_WORK = 648;
export const FACTORISED_RATE = 656;
/** Room for two vectors. */
export const SCRATCH = 672;
/** A row that stands for every fixed freedom. */
export const FIXED_ROW = 704;
export const GAUGES = 896;
export const GAUGE_TERMS = 900;
export const GAUGE_PAIRS = 904;

// A row: two equations (f64 × 2).
export const ROW_DISPLACEMENT = 0;
export const ROW_RESISTANCE = 16;
export const ROW_VELOCITY = 32;
export const ROW_DAMPING = 48;
export const ROW_CORRECTION = 64;
/** The static load and the inertia, which stay the same through a step if the frame does not move. */
export const ROW_APPLIED = 80;
export const ROW_MASS = 96;
export const ROW_LAST_DISPLACEMENT = 112;
export const ROW_LAST_VELOCITY = 128;
export const ROW_LAST_ACCELERATION = 144;
export const ROW_LAST_FORCE = 160;
export const ROW_LOAD = 176;
export const ROW = 192;

// A freedom with mass: the addresses of its lane of its row, and of its term of the matrix. Their number is even.
export const MASS_ROW = 0;
export const MASS_DIAGONAL = 4;
export const MASS = 8;

// A direction of the ground (f64), with the address of the mass that moves with it at each entry of MASSES.
export const DIRECTION_ACCELERATION = 0;
export const DIRECTION_MOMENTUM = 8;
export const DIRECTION_MASSES = 16;
export const DIRECTION = 24;

// A group: what joins a batch of four sections or hinges to the equations.
export const GROUP_BATCH = 0;
export const GROUP_TERMS = 4;
export const GROUP_TERMS_END = 8;
export const GROUP_ENTRIES = 12;
export const GROUP_ENTRIES_END = 16;
/** The resultants (f64 × 4). */
export const GROUP_FORCE = 32;
export const GROUP_MOMENT = 64;
/** Axial, coupled and bending stiffness (f32 × 4): of the unloaded frame, and that which is damped. */
export const GROUP_INITIAL = 96;
export const GROUP_DAMPED = 144;
export const GROUP = 192;

// A term of four deformations: the addresses of four freedoms, and their weights (f64 × 4).
export const TERM_ROWS = 0;
export const TERM_WEIGHTS = 16;
export const SPRING_TERM = 48;
/** A section's term also has weights in the curvature. */
export const TERM_CURVATURE_WEIGHTS = 48;
export const SECTION_TERM = 80;

// Four linear springs, followed by their terms.
export const SPRING_TERMS_END = 0;
export const SPRING_STIFFNESS = 16;
export const SPRING = 48;

// An entry of four sections' stiffness: its addresses in the matrix, and the share of each stiffness in it (f32 × 4).
export const ENTRY_SLOTS = 0;
export const ENTRY_AXIAL = 16;
export const ENTRY_COUPLED = 32;
export const ENTRY_BENDING = 48;
export const ENTRY = 64;

// Four hinges (f32 × 4). They begin as a batch of sections does.
export const HINGE_STIFFNESS = BATCH;
export const HINGE_LAST_STRAIN = BATCH + 16;
export const HINGE_LAST_FORCE = BATCH + 32;
/** Each of these three is a pair, for stretching and for shortening, and is measured in its own direction. */
export const HINGE_FURTHEST = BATCH + 48;
export const HINGE_ORIGIN = BATCH + 80;
export const HINGE_RELOADING = BATCH + 112;
/** The backbone's three deformations, its first force, and its slopes after the first and second points. */
export const HINGE_POINTS = BATCH + 144;
export const HINGE_STRENGTH = BATCH + 192;
export const HINGE_SLOPES = BATCH + 208;
/** The share that damage has left of it, and its trial force without that damage. */
export const HINGE_SHARE = BATCH + 240;
export const HINGE_WHOLE_FORCE = BATCH + 256;
export const HINGE = BATCH + 272;

/** Four columns of four (f32). A row of blocks runs from its first that is not zero to the diagonal. */
export const BLOCK = 64;

// A pivot: a block on the diagonal, the length of the row before it in bytes, and the list of blocks below it.
export const PIVOT_BLOCK = 0;
export const PIVOT_REACH = 4;
export const PIVOT_COLUMN = 8;
export const PIVOT_COLUMN_END = 12;
export const PIVOT = 16;

// A block below a pivot: its address, the bytes before it that both rows have, and its row's place in SOLUTION.
export const BELOW_BLOCK = 0;
export const BELOW_REACH = 4;
export const BELOW_SOLUTION = 8;
export const BELOW = 12;

// A term of two gauges: the addresses of two values, where the gauges' terms end (u32), and two weights (f64).
export const GAUGE_FIRST = 0;
export const GAUGE_SECOND = 4;
export const GAUGE_END = 8;
export const GAUGE_WEIGHTS = 16;
export const GAUGE_TERM = 32;
