// What `import … from 'spandrel/plugin'` gives. Each name here is kept working in every later release.
import { mechanismOptions, firstPeriod as solveFirstPeriod, solveMechanism } from '@spandrel/analyses';
import { KPA_PER_MPA, SpandrelError } from '@spandrel/base';
import { runCommand } from '@spandrel/files/plugins';
import * as motions from '@spandrel/motions';
import * as walls from '@spandrel/walls';
import type {
  Building,
  CommandPlugin,
  Design,
  PlanBuilding,
  Plugin,
  Section,
  Spectrum,
  Strengths,
} from './pluginTypes';
import type { Fields, Motion } from './types';

export type * from './pluginTypes';

/** A command that runs 150 times its cost is still short of what a worker takes for a hang. */
const COSTS_IN_A_TIME_LIMIT = 150;

/** Gives an editor the types of a plug-in that is written in JavaScript. */
export function definePlugin<Options>(plugin: Plugin<Options>): Plugin<Options> {
  return plugin;
}

/** An analysis that is another program. It reads a run's context as JSON, and writes its result as JSON. */
export function commandAnalysis<Options>({
  timeLimit = 600,
  input,
  ...plugin
}: CommandPlugin<Options>): Plugin<Options> {
  const { command } = plugin;
  if (!Array.isArray(command) || command.length === 0)
    throw new Error('command: expected a list of words, the program first');
  if (!(timeLimit > 0 && timeLimit <= 1e6))
    throw new Error('timeLimit: expected seconds, above 0 and at most 1e6');
  return {
    ...plugin,
    cost: Math.max(plugin.cost ?? 0, timeLimit / COSTS_IN_A_TIME_LIMIT, 0.1),
    async run(context) {
      const { folder, ...usual } = context;
      return (await runCommand({ command, folder, timeLimit }, input ? input(context) : usual)) as {
        outputs: Record<string, number>;
      };
    },
  };
}

/** To throw, for a design that the method does not allow. */
export function inadmissible(reason: string): Error {
  return new SpandrelError('inadmissible', reason);
}

/** To throw, for a building that falls. */
export function collapsed(reason: string): Error {
  return new SpandrelError('collapsed', reason);
}

/** To throw, for a solution that was not found. */
export function notConverged(reason: string): Error {
  return new SpandrelError('not-converged', reason);
}

function parseRow(helper: string, design: Design): walls.Building {
  if (design.plan)
    throw new Error(`${helper} takes a row of piers, and this design is a plan; use resolvePlan`);
  return walls.parseBuilding(design as walls.Design);
}

function pierSections(building: walls.Building, pier: number): Section[] {
  return building.storeyHeights.map((_, storey) => {
    const { area, inertia, shearArea, steel, zones, rows } = walls.pierSection(building, storey, pier);
    return { area, inertia, shearArea, steelArea: steel, zones, rows };
  });
}

/** The building that a design describes, with the steel that n0, ρm and β give it. Throws if it is inadmissible. */
export function resolveBuilding(design: Design): Building {
  const building = parseRow('resolveBuilding', design);
  const { storeyHeights, floorMasses, concrete, steel } = building;
  const { gravity, strengths } = walls.solveCoupling(building);
  return {
    storeyHeights,
    floorMasses,
    height: walls.totalHeight(building),
    weight: walls.weightAbove(building),
    fce: concrete.strength / KPA_PER_MPA,
    fye: steel.strength / KPA_PER_MPA,
    concreteModulus: concrete.modulus / KPA_PER_MPA,
    steelModulus: steel.modulus / KPA_PER_MPA,
    piers: walls.pierPlaces(building).map((place, pier) => ({
      ...place,
      gravityLoad: gravity[pier],
      sections: pierSections(building, pier),
    })),
    bays: building.bays.map(({ kind, span, depth, count }, bay) => ({
      ...{ kind, span, depth, count },
      widths: storeyHeights.map((_, storey) => walls.beamWidth(building, storey, bay)),
      strengths: strengths[bay].map((strength) => strength / count),
    })),
  };
}

/** The building that a design with a plan describes, with the steel that n0, ρm and β give it. Throws if it is inadmissible. */
export function resolvePlan(design: Design): PlanBuilding {
  const plan = walls.parsePlan(design as walls.Design);
  const { storeyHeights, floorMasses, floor, massCentre, concrete, steel } = plan;
  const strengths = walls.beamStrengths(plan);
  return {
    ...{ storeyHeights, floorMasses, floor, massCentre },
    height: walls.totalHeight(plan),
    weight: walls.weightAbove(plan),
    fce: concrete.strength / KPA_PER_MPA,
    fye: steel.strength / KPA_PER_MPA,
    concreteModulus: concrete.modulus / KPA_PER_MPA,
    steelModulus: steel.modulus / KPA_PER_MPA,
    panels: plan.panels.map((panel) => ({
      wall: plan.walls[panel.wall].name,
      ...walls.stretchLine(plan, panel),
      sections: storeyHeights.map((_, storey) => {
        const {
          thickness,
          area,
          steel: steelArea,
          boundaryRatio,
          webRatio,
        } = walls.panelSection(plan, panel, storey);
        return { thickness, area, steelArea, boundaryRatio, webRatio };
      }),
    })),
    doors: plan.doors.map((door, line) => ({
      ...{ name: door.name, kind: door.kind, span: door.span, depth: door.depth },
      widths: storeyHeights.map((_, storey) => walls.doorBeamWidth(plan, door, storey)),
      strengths: strengths[line],
    })),
  };
}

/** @param options Those of `capacity` that bear on its mechanism, such as `steelStrainLimit`. */
export function strengths(design: Design, options: Fields = {}): Strengths {
  const { moment, couplingMoment, shear, piers } = solveMechanism(
    parseRow('strengths', design),
    mechanismOptions.parse(options),
  );
  return { momentCapacity: moment, couplingMoment, baseShear: shear, piers };
}

/** In s, of the cracked elastic frame. For a plan, the longer of those in x and y. */
export function firstPeriod(design: Design): number {
  return solveFirstPeriod(design as walls.Design);
}

/** In g, at a period in s. */
export function spectralAcceleration(spectrum: Spectrum, period: number): number {
  return motions.spectralAcceleration(spectrum as motions.Spectrum, period);
}

/** A motion's pseudo-accelerations in g, at periods in s. */
export function responseSpectrum({ dt, samples }: Motion, periods: number[], damping = 0.05): number[] {
  return motions.responseSpectrum({ dt, samples: Float64Array.from(samples) }, periods, damping);
}
