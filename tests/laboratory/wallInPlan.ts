// The U-shaped wall TUB as a plan, led in both directions at once with its twist held, as it was tested.
import { applyStaticLoad, Newton, Structure } from '@spandrel/mechanics';
import { designSchema, nonlinearModelOptions, parsePlan, planModel } from '@spandrel/walls';
import { measureLoops, measuredPoints, type Loops, type Point } from './replay';
import { RULES } from './rules';
import { TUB, TUB_WEB } from './specimens';

/** The files of each kind of cycle: along the web, EW, and along the flanges, NS. Without one, that way is held still. */
export const TUB_CYCLES = {
  web: ['EWcycle_EW_FD.txt', undefined],
  flanges: [undefined, 'NScycle_NS_FD.txt'],
  diagonal: ['Diagcycle_EW_FD.txt', 'Diagcycle_NS_FD.txt'],
};

const { fc, fy, axialLoad } = TUB;

/** A panel's two boundary zones are alike, so a flange is three walls in a line, each with even steel. */
function flange(name: string, x: number): object {
  const part = (from: number, to: number, ratio: number, boundaryShare: number): object => ({
    ...{ from: [x, from], to: [x, to], boundaryShare },
    ...{ rhoM: (ratio * fy) / fc, webRatio: ratio },
  });
  return {
    [`${name}Tip`]: part(0, 0.175, 0.0387, 0.5),
    [name]: part(0.175, 0.875, TUB_WEB, 0.05),
    [`${name}Corner`]: part(0.875, 1, 0.0226, 0.5),
  };
}

const design = {
  storeys: 2,
  storeyHeight: [2.95, 0.4],
  floorMass: 50,
  n0: axialLoad / (3.2 * 0.1 * fc * 1000),
  fck: fc,
  fyk: fy,
  concrete: { overstrength: 1, modulus: 4700 * Math.sqrt(fc) },
  steel: { overstrength: 1 },
  plan: {
    thickness: 0.1,
    floor: { length: 1.2, width: 1 },
    walls: {
      web: {
        ...{ from: [0, 1], to: [1.2, 1], boundaryShare: 0.125 / 1.2, webRatio: TUB_WEB },
        rhoM: (((0.25 * 0.0226 + 0.95 * TUB_WEB) / 1.2) * fy) / fc,
      },
      ...flange('west', 0),
      ...flange('east', 1.2),
    },
  },
};

/** kN/m, and kN·m/rad: a spring so stiff that the wall follows its far end. */
const ACTUATOR = 1e9;
/** mm */
const STEP = 0.5;
const MOST_CUTS = 10;

/** The forces (kN) that lead the wall along a path of EW and NS displacements (mm). */
function lead(path: number[][], options: object): number[][] {
  const { pattern, ...rules } = { ...RULES, ...options };
  const plan = parsePlan(designSchema.parse(design));
  const model = planModel({ plan, criticalHeight: 1.2, options: nonlinearModelOptions.parse(rules) });
  const [, lower, upper] = model.floors;
  const held = [upper.sway[0], lower.sway[1], lower.sway[2]];
  const actuators = held.map((freedom) => ({
    springs: [{ deformation: { freedoms: [freedom], weights: [1] }, stiffness: ACTUATOR }],
  }));
  const structure = new Structure({ mass: model.mass, elements: [...model.elements, ...actuators] });
  const newton = new Newton(structure, 1e-3);
  if (!applyStaticLoad(newton, model.gravity)) throw new Error('no equilibrium under the axial load');

  function move(from: number[], to: number[], cuts = 0): void {
    const before = structure.displacement.slice();
    const write = (forces: Float64Array): void => {
      forces.set(model.gravity);
      to.forEach((target, axis) => (forces[held[axis]] += (ACTUATOR * target) / 1000));
    };
    if (newton.balance({ massFactor: 0, write })) return structure.commit();
    if (cuts === MOST_CUTS) throw new Error(`no equilibrium at ${to.join(', ')} mm`);
    structure.displacement.set(before);
    const halfway = to.map((target, axis) => (from[axis] + target) / 2);
    move(from, halfway, cuts + 1);
    move(halfway, to, cuts + 1);
  }

  return path.map((to, i) => {
    move(path[i - 1] ?? [0, 0], to);
    return to.map((target, axis) => ACTUATOR * (target / 1000 - structure.displacement[held[axis]]));
  });
}

/** One kind of cycle on an undamaged wall, for each direction that was measured. */
export function replayInPlan(
  cycle: keyof typeof TUB_CYCLES,
  options: object = {},
): { direction: string; measured: Loops; computed: Loops }[] {
  const records = TUB_CYCLES[cycle].map((file) =>
    file ? measuredPoints({ file: `TUB/${file}`, columns: [0, 1] }) : [],
  );
  const path = [[0, 0]];
  for (let i = 0; i < Math.max(...records.map(({ length }) => length)); i++) {
    const next = records.map((points) => points[i]?.[0] ?? 0);
    if (Math.hypot(...next.map((value, axis) => value - path[path.length - 1][axis])) >= STEP)
      path.push(next);
  }
  const forces = lead(path, options);
  return ['EW', 'NS'].flatMap((direction, axis) => {
    if (records[axis].length === 0) return [];
    const computed = measureLoops(path.map((point, i): Point => [point[axis], forces[i][axis]]));
    return { direction, measured: measureLoops(records[axis]), computed };
  });
}
