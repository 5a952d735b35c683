import type { GaugeValues, Ground, Shaking, Stepper } from '../dynamics/Stepper';
import { nonlinearParts } from '../frame/Frame';
import { workingStress, type Law } from '../materials/laws';
import { STATIC_STEPS } from '../solvers/applyStaticLoad';
import * as at from './layout';
import { Memory } from './Memory';
import { isHinge, splitIntoParts, type SectionPart } from './parts';
import { Skyline } from './Skyline';
import { writeEquations, type Equations } from './writeEquations';
import { writeGauges } from './writeGauges';
import { writeGroups } from './writeGroups';
import { writeSprings } from './writeSprings';

const SINGLE_PRECISION = 2 ** -24;
const LAWS: Law['law'][] = ['kent-park', 'menegotto-pinto'];

/** Whether a frame has only the skyline kernel's laws. */
export function fitsSkylineKernel({ frame }: Shaking): boolean {
  return frame.elements.every((element) =>
    nonlinearParts(element).every(
      (section) => isHinge(section) || section.fibres.every(({ law }) => LAWS.includes(law.law)),
    ),
  );
}

/** The norm of the nodal forces that the last digit of every fibre's stress amounts to. */
function roundingFloor(parts: SectionPart[]): number {
  let squares = 0;
  for (const { weights, curvatureWeights, section } of parts) {
    const forces = weights.map(() => 0);
    for (const { law, offset, volume } of section.fibres) {
      const strength = workingStress(law) * volume;
      for (let i = 0; i < forces.length; i++)
        forces[i] += strength * Math.abs(weights[i] + offset * curvatureWeights[i]);
    }
    for (const force of forces) squares += force * force;
  }
  return SINGLE_PRECISION * Math.sqrt(squares);
}

/**
 * The method in WebAssembly SIMD, for members over any freedoms and a ground that moves in several directions.
 * A thread can use one at a time: the latest made.
 */
export class SkylineStepper implements Stepper {
  readonly gauges: GaugeValues;
  private readonly memory = new Memory();
  private readonly equations: Equations;

  constructor(private readonly shaking: Shaking) {
    const { memory } = this;
    const parts = splitIntoParts(shaking.frame);
    const nonlinear = [...parts.sections, ...parts.hinges];
    const couplings = [...parts.springs, ...nonlinear].map(({ freedoms }) => freedoms);
    const skyline = new Skyline(shaking.frame.mass.length, couplings);
    const equations = (this.equations = writeEquations(memory, shaking, skyline));
    writeSprings(memory, parts.springs, equations);
    const groups = writeGroups(memory, parts, equations);
    memory.setDouble(at.TOLERANCE, shaking.tolerance);
    memory.setDouble(at.ROUNDING, roundingFloor(nonlinear));
    this.gauges = writeGauges(memory, shaking.gauges, equations.rows, groups);
    memory.code.start();
  }

  get momentum(): number[] {
    return this.equations.directions.map((direction) =>
      this.memory.double(direction + at.DIRECTION_MOMENTUM),
    );
  }

  get kineticEnergy(): number {
    return this.memory.double(at.KINETIC_ENERGY);
  }

  get absorbedWork(): number {
    return this.memory.double(at.ABSORBED_WORK);
  }

  settle(ground: Ground): boolean {
    const { memory, equations } = this;
    const { frame, influence } = this.shaking;
    for (let step = 1; step <= STATIC_STEPS; step++)
      if (!memory.code.step(0, step / STATIC_STEPS)) return false;
    frame.mass.forEach((mass, freedom) => {
      const moved = influence?.reduce((sum, shares, i) => sum + shares[freedom] * ground[i], 0) ?? ground[0];
      if (mass > 0) memory.setDouble(equations.rows[freedom] + at.ROW_LAST_ACCELERATION, -moved);
    });
    return true;
  }

  tryStep(step: number, ground: Ground): boolean {
    const { memory } = this;
    const { code } = memory;
    const { directions } = this.equations;
    for (let i = 0; i < directions.length; i++)
      memory.setDouble(directions[i] + at.DIRECTION_ACCELERATION, ground[i]);
    return code.step(2 / step, 1) !== 0;
  }

  readGauges(): void {
    this.memory.code.readGauges();
  }
}
