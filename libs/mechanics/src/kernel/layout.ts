// The kernel's memory, as byte offsets. Both the kernel (../../assembly) and the code that fills it read this file.

// The plan, at fixed addresses: where each table starts and ends (u32), then the run's numbers (f64).
export const ROWS = 16;
export const ROWS_END = 20;
export const LINKS = 24;
export const LINKS_END = 28;
export const BATCHES = 32;
export const BATCHES_END = 36;
export const LAYERS = 40;
export const LAYERS_END = 44;
export const KNEES = 48;
export const BAND = 52;
export const BAND_SLOTS = 56;
export const BAND_WIDTH = 60;
export const BAND_SCRATCH = 64;
export const MASSES = 68;
export const MASSES_END = 72;
export const MODES = 76;
export const MODES_END = 80;
export const GAUGES = 84;
export const GAUGE_TERMS = 88;
export const GAUGE_PAIRS = 92;
export const DAMPS_TANGENT = 96;
/** Lists of layers: those whose steel reverses, and, with their batches, those whose concrete is on its envelope. */
export const TURNS = 100;
export const ENVELOPES = 104;
export const TOLERANCE = 112;
export const ROUNDING = 120;
export const MASS_DAMPING = 128;
export const STIFFNESS_DAMPING = 136;
export const MOMENTUM = 144;
export const KINETIC_ENERGY = 152;
export const ABSORBED_WORK = 160;
export const FACTORISED_RATE = 168;
export const FIRST_TABLE = 1024;

// A row: one freedom in each half of the frame (f64 × 2). A node has three rows running.
export const ROW_DISPLACEMENT = 0;
export const ROW_RESISTANCE = 16;
export const ROW_CORRECTION = 32;
export const ROW_UNBALANCED = 48;
export const ROW_VELOCITY = 64;
export const ROW_DAMPING = 80;
export const ROW_LAST_DISPLACEMENT = 96;
export const ROW_LAST_VELOCITY = 112;
export const ROW_LAST_ACCELERATION = 128;
export const ROW_LAST_FORCE = 144;
export const ROW_MASS = 160;
export const ROW_LOAD = 176;
/** All bits set where the freedom is free. */
export const ROW_FREE = 192;
/** A stiffness that holds a freedom that is fixed, or that only fills a lane. */
export const ROW_SUPPORT = 208;
export const ROW = 240;
export const NODE = 3 * ROW;

/** A 3 × 3 block of the stiffness, row by row (f64 × 2). */
export const BLOCK = 144;

// A link: all that joins two nodes. Its coordinates are Δx, Δy and the two rotations.
export const LINK_FIRST_NODE = 0;
export const LINK_SECOND_NODE = 4;
export const LINK_FIRST_BLOCK = 8;
export const LINK_SECOND_BLOCK = 12;
export const LINK_JOINT_BLOCK = 16;
export const LINK_SECTIONS = 20;
export const LINK_SECTIONS_END = 24;
/** Points to two 4 × 4 matrices (f32). */
export const LINK_MATRICES = 28;
export const LINK = 32;
export const MATRIX_INITIAL = 0;
export const MATRIX_DAMPED = 64;
export const MATRICES = 128;

// A section of a link: two deformations, "strain" and "curvature", and their two resultants.
/** For each coordinate, its weights in the two deformations (f64 × 2). */
export const SECTION_WEIGHTS = 0;
export const SECTION_RESULTANTS = 64;
/** Points to its lane of its batch. */
export const SECTION_LANE = 80;
/** The same weights, a deformation at a time (f32 × 4). */
export const SECTION_STRAIN_WEIGHTS = 96;
export const SECTION_CURVATURE_WEIGHTS = 112;
export const SECTION = 128;

// A batch: four sections side by side (f32 × 4).
export const BATCH_STRAIN = 0;
export const BATCH_CURVATURE = 16;
export const BATCH_FORCE = 32;
export const BATCH_MOMENT = 48;
export const BATCH_AXIAL = 64;
export const BATCH_COUPLED = 80;
export const BATCH_BENDING = 96;
export const BATCH_AXIAL_SPRING = 112;
export const BATCH_BENDING_SPRING = 128;
export const BATCH_LAYERS = 144;
export const BATCH_LAYERS_END = 148;
export const BATCH = 160;

// A branch of the steel's law (f32 × 4).
export const BRANCH_DIRECTION = 0;
export const BRANCH_START_STRAIN = 16;
export const BRANCH_START_STRESS = 32;
/** How far the strain may travel before the knee shows in the stress. */
export const BRANCH_STRAIGHT = 48;
export const BRANCH_INVERSE_REACH = 64;
export const BRANCH_SHARPNESS = 80;
/** The furthest strains before this branch, in its direction and against it, as magnitudes. */
export const BRANCH_AHEAD = 96;
export const BRANCH_BEHIND = 112;
export const BRANCH = 128;
/** On a knee at least this sharp, the first half of a branch is straight to the last digit. */
export const SHARP_KNEE = 18;

// A layer of a batch: in each lane, a concrete and a steel fibre at one offset (f32 × 4). The busiest fields lead.
export const LAYER_OFFSET = 0;
export const LAYER_STRAIN = 16;
export const STEEL_STRESS = 32;
export const STEEL_TANGENT = 48;
export const STEEL_VOLUME = 64;
export const CONCRETE_VOLUME = 80;
/** The most negative strain so far; the strain at which the line from there meets zero stress; its slope. */
export const CONCRETE_REACHED = 96;
export const CONCRETE_PLASTIC = 112;
export const CONCRETE_SLOPE = 128;
export const STEEL_MODULUS = 144;
export const STEEL_LAST_STRAIN = 160;
export const STEEL_LAST_STRESS = 176;
export const STEEL_BRANCH = 192;
export const STEEL_HARDENING = 320;
export const STEEL_YIELD_STRAIN = 336;
export const STEEL_R0 = 352;
export const STEEL_C1 = 368;
export const STEEL_C2 = 384;
/** The lanes that reverse on the trial branch, or none if that is out of date. */
export const STEEL_TURNED = 400;
export const STEEL_TRIAL_BRANCH = 416;
export const CONCRETE_STRENGTH = 544;
export const CONCRETE_PEAK_STRAIN = 560;
export const CONCRETE_RESIDUAL_STRAIN = 576;
export const CONCRETE_SOFTENING = 592;
/** An odd number of cache lines, which spreads the layers over the whole cache. */
export const LAYER = 704;

// A layer whose steel is on a knee, with the values that pass between the stages of that law (f32 × 4).
export const KNEE_LAYER = 0;
export const KNEE_BRANCH = 4;
export const KNEE_RATIO = 16;
export const KNEE_POWER = 32;
export const KNEE_EXPONENT = 48;
export const KNEE = 64;

// A term of two gauges: the addresses of two values, where the gauges' terms end (u32), and two weights (f64).
export const TERM_FIRST = 0;
export const TERM_SECOND = 4;
export const TERM_END = 8;
export const TERM_WEIGHTS = 16;
export const TERM = 32;
