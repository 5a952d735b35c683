// The planar kernel's memory, as byte offsets. Both the kernel (../../assembly) and the code that fills it read this file.
// Unless it says otherwise, a value is of four levels of one pier side by side (f32 × 4). Its fibres are as in fibreLayout.ts.

// At fixed addresses, after the fibres' and the damage's: where each table starts and ends (u32), then the run's numbers (f64).
export const ROWS = 512;
export const ROWS_END = 516;
/** The upright links come first. */
export const LINKS = 520;
export const UPRIGHT_END = 524;
export const LINKS_END = 528;
export const SECTIONS = 532;
export const SECTIONS_END = 536;
export const SLOTS = 540;
export const BAND = 544;
export const BAND_SLOTS = 548;
export const BAND_WIDTH = 552;
export const BAND_SCRATCH = 556;
/** The addresses of the rows whose velocity matters: those with mass, or all under Rayleigh's damping. */
export const MOVING = 560;
export const MOVING_END = 564;
export const MODES = 568;
export const MODES_END = 572;
export const GAUGES = 576;
export const GAUGE_TERMS = 580;
export const GAUGE_FOURS = 584;
/** How far each row has moved since the gauges were read. */
export const MOVES = 588;
export const MOVES_END = 592;
export const DAMPS_TANGENT = 596;
export const TOLERANCE = 608;
export const ROUNDING = 616;
export const MOMENTUM = 640;
export const KINETIC_ENERGY = 648;
export const ABSORBED_WORK = 656;
export const FACTORISED_RATE = 664;
// Rayleigh's factors (f32).
export const MASS_DAMPING = 672;
export const STIFFNESS_DAMPING = 676;

// A row: one freedom. A node has three rows running. No row holds a displacement, for which single precision is too coarse.
export const ROW_CORRECTION = 0;
export const ROW_RESISTANCE = 16;
/** Its movement in this step. */
export const ROW_CHANGE = 32;
export const ROW_UNBALANCED = 48;
/** The static load, less the inertia. */
export const ROW_APPLIED = 64;
export const ROW_DAMPING = 80;
/** All bits set where the freedom is free. */
export const ROW_FREE = 96;
export const ROW_LAST_FORCE = 112;
/** Its term on the stiffness's diagonal, and that with the node's next freedom; the first follows the third. */
export const ROW_DIAGONAL = 128;
export const ROW_BESIDE = 144;
export const ROW_MASS = 160;
/** A stiffness that holds a freedom that is fixed. */
export const ROW_SUPPORT = 176;
export const ROW_LOAD = 192;
/** Points into MOVES. */
export const ROW_MOVE = 208;
/** ROW_APPLIED at no excess. */
export const ROW_COASTING = 240;
/** The excess of its change over the last velocity times the step. */
export const ROW_EXCESS = 256;
export const ROW_VELOCITY = 272;
export const ROW_LAST_VELOCITY = 288;
export const ROW_LAST_ACCELERATION = 304;
export const ROW = 320;
export const NODE = 3 * ROW;

// A link: all that joins two nodes. Its coordinates are Δx, Δy and the two rotations.
// An upright link's first nodes are the last lane of LINK_FIRST_NODE, and the first three of LINK_SECOND_NODE.
export const LINK_FIRST_NODE = 0;
export const LINK_SECOND_NODE = 4;
export const LINK_SECTIONS = 8;
export const LINK_SECTIONS_END = 12;
/** Its sections from here on have no fibres, and their stiffness is summed in LINK_SPRINGS. */
export const LINK_FIBRES_END = 16;
/** The upper triangle of a 4 × 4 matrix, row by row. */
export const LINK_SPRINGS = 32;
/** The 3 × 3 stiffness between its two nodes, with a row for each freedom of the first. */
export const LINK_JOINT = 192;
export const LINK = 336;

// A section of a link: two deformations, "strain" and "curvature". Each has a weight for each coordinate.
export const SECTION_STRAIN_WEIGHTS = 0;
export const SECTION_CURVATURE_WEIGHTS = 64;
export const SECTION_BATCH = 128;
/** Point to where the gauges read the changes in its two resultants. */
export const SECTION_FORCE_CHANGE = 132;
export const SECTION_MOMENT_CHANGE = 136;
export const SECTION_LAST_STRAIN = 144;
export const SECTION_LAST_CURVATURE = 160;
export const SECTION_READ_FORCE = 176;
export const SECTION_READ_MOMENT = 192;
/** Two kept tangents, each of three stiffnesses: axial, coupled and bending. */
export const SECTION_INITIAL = 208;
export const SECTION_DAMPED = 256;
export const SECTION = 320;

// A slot of the band: a node in each half of the frame. For each half it points (u32 × 2) to one lane of the node's rows,
// and of its joints with the next node and with the one a level further. Then it has the node's three unknowns (f64 × 2).
export const SLOT_NODES = 0;
export const SLOT_ACROSS = 8;
export const SLOT_UPRIGHT = 16;
export const SLOT_UNKNOWNS = 32;
export const SLOT = 80;

/** A 3 × 3 block of the band, row by row (f64 × 2). */
export const BLOCK = 144;

// A term of four gauges: the address of four changes running, where the gauges' terms end (u32), and four weights.
export const TERM_CHANGES = 0;
export const TERM_END = 4;
export const TERM_WEIGHTS = 16;
export const TERM = 32;
