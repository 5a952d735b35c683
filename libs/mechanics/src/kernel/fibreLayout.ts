// The sections of fibres, in either kernel's memory, as byte offsets. All values are of four sections side by side (f32 × 4).

// At fixed addresses: where each table starts and ends (u32). Address 0 holds a vector of zeros.
export const BATCHES = 16;
export const BATCHES_END = 20;
export const LAYERS = 24;
export const LAYERS_END = 28;
/** The layers whose steel is awake. */
export const AWAKE = 36;
export const AWAKE_END = 40;
/** The addresses of the layers that left their quiet range in the last response. */
export const STRAYS = 44;
export const STRAYS_END = 48;
/** Room for the layers whose steel's law is worked out in full. */
export const KNEES = 52;
/** The committed deformations of the latest steps: an entry for each step, and in it two vectors for each batch with layers. */
export const TRAIL = 56;
export const TRAIL_END = 60;
export const TRAIL_LATEST = 64;
export const TRAIL_ENTRY = 68;

// A batch: four sections.
export const BATCH_STRAIN = 0;
export const BATCH_CURVATURE = 16;
export const BATCH_FORCE = 32;
export const BATCH_MOMENT = 48;
export const BATCH_AXIAL = 64;
export const BATCH_COUPLED = 80;
export const BATCH_BENDING = 96;
export const BATCH_LAYERS = 112;
export const BATCH_LAYERS_END = 116;
/** Its place in an entry of TRAIL. */
export const BATCH_TRAIL = 120;
/** The furthest offset of its layers. */
export const BATCH_REACH = 128;
/**
 * The last sums over its layers, without the steel that is awake: the deformations, the resultants and the stiffnesses.
 * They hold as a plane until some layer's strain has moved by the margin.
 */
export const SUMMED_MARGIN = 144;
export const SUMMED_STRAIN = 160;
export const SUMMED_CURVATURE = 176;
export const SUMMED_FORCE = 192;
export const SUMMED_MOMENT = 208;
export const SUMMED_AXIAL = 224;
export const SUMMED_COUPLED = 240;
export const SUMMED_BENDING = 256;
/** What is linear in it, the springs and the steel that is asleep: the resultants at no deformation, and the stiffnesses. */
export const LINEAR_FORCE = 272;
export const LINEAR_MOMENT = 288;
export const LINEAR_AXIAL = 304;
export const LINEAR_COUPLED = 320;
export const LINEAR_BENDING = 336;
export const BATCH_AXIAL_SPRING = 352;
export const BATCH_BENDING_SPRING = 368;
export const BATCH = 384;

// A layer of a batch: in each lane, a concrete and a steel fibre at one offset. It holds what every sum reads.
export const LAYER_OFFSET = 0;
/** While its steel is awake. */
export const LAYER_LAST_STRAIN = 16;
/** The strain at which it had last reversed when TRAIL began. */
export const LAYER_TURN_STRAIN = 32;
export const LAYER_BATCH = 48;
export const LAYER_LAW = 52;
/** The concrete's unloading line: the strain at which it meets zero stress, and its slope times the volume. */
export const LAYER_PLASTIC = 64;
export const LAYER_STIFFNESS = 80;
/** Its quiet range. Between these strains the concrete is off its envelope, and steel that is asleep stays so. */
export const LAYER_LEAST = 96;
export const LAYER_MOST = 112;
export const LAYER = 128;

// A branch of the steel's law.
export const BRANCH_DIRECTION = 0;
export const BRANCH_START_STRAIN = 16;
export const BRANCH_START_STRESS = 32;
export const BRANCH_INVERSE_REACH = 48;
export const BRANCH_SHARPNESS = 64;
/** The furthest strains before this branch, in its direction and against it, as magnitudes. */
export const BRANCH_AHEAD = 80;
export const BRANCH_BEHIND = 96;

// The rest of a layer: its laws and their history.
export const STEEL_IS_AWAKE = 0;
export const STEEL_VOLUME = 16;
/** The lanes in which the trial branch is not the committed one. */
export const STEEL_TURNED = 32;
/** The trial branch near one strain, as a parabola: that strain, how far from it this holds, and three coefficients. */
export const NEAR_STRAIN = 48;
export const NEAR_RADIUS = 64;
export const NEAR_STRESS = 80;
export const NEAR_TANGENT = 96;
export const NEAR_BEND = 112;
export const STEEL_BRANCH = 128;
export const STEEL_LAST_STRESS = 240;
export const STEEL_TRIAL_BRANCH = 256;
export const STEEL_MODULUS = 368;
export const STEEL_HARDENING = 384;
export const STEEL_YIELD_STRAIN = 400;
/** The strain, either way, within which it may sleep; negative if it may not. */
export const STEEL_QUIET_STRAIN = 416;
/** While it sleeps, its stress at zero strain. */
export const STEEL_SHIFT = 432;
export const STEEL_R0 = 448;
export const STEEL_C1 = 464;
export const STEEL_C2 = 480;
export const CONCRETE_VOLUME = 496;
/** The most negative strain so far. */
export const CONCRETE_REACHED = 512;
export const CONCRETE_STRENGTH = 528;
export const CONCRETE_PEAK_STRAIN = 544;
export const CONCRETE_RESIDUAL_STRAIN = 560;
export const CONCRETE_SOFTENING = 576;
/** An odd number of cache lines, which spreads them over the whole cache. */
export const LAW = 704;

/** Steel sleeps only while its stress at zero strain is within this share of its strength. */
export const MOST_SHIFT = 0.015;

// An entry of AWAKE holds two addresses. One of KNEES also holds the values that pass between the stages of the steel's law.
export const ENTRY_LAYER = 0;
export const ENTRY_LAW = 4;
export const AWAKE_ENTRY = 8;
export const KNEE_RATIO = 16;
export const KNEE_POWER = 32;
export const KNEE_EXPONENT = 48;
export const KNEE = 64;
