import type { GaugeValues, Ground, Shaking, Stepper } from '../dynamics/Stepper';
import { nonlinearParts } from '../frame/Frame';
import { kernelBytes } from '../generated/kernelBytes';
import { workingStress, type Law } from '../materials/laws';
import { STATIC_STEPS } from '../solvers/applyStaticLoad';
import { DamageTable } from './DamageTable';
import { Grid } from './Grid';
import { Kernel } from './Kernel';
import * as at from './layout';
import { buildLinks, type LinkSection } from './links';
import { writeGauges } from './writeGauges';
import { writeLinks } from './writeLinks';
import { writeRows, type Rows } from './writeRows';
import { writeSlots } from './writeSlots';

const SINGLE_PRECISION = 2 ** -24;
const LAWS: Law['law'][] = ['kent-park', 'menegotto-pinto'];

/** Whether a frame is a grid of members of the kernel's laws, and is shaken in one direction. */
export function fitsPlanarKernel({ frame, influence }: Shaking): boolean {
  return (
    !influence &&
    frame.elements.every((element) =>
      nonlinearParts(element).every(({ fibres }) => fibres.every(({ law }) => LAWS.includes(law.law))),
    ) &&
    Grid.of(frame) !== undefined
  );
}

/** The norm of the nodal forces that the last digit of every fibre's stress amounts to. */
function roundingFloor(sections: Iterable<LinkSection>): number {
  let squares = 0;
  for (const { strain, curvature, fibres } of sections) {
    for (let i = 0; i < strain.length; i++) {
      let force = 0;
      for (const { law, offset, volume } of fibres)
        force += workingStress(law) * volume * Math.abs(strain[i] + offset * curvature[i]);
      squares += force * force;
    }
  }
  return SINGLE_PRECISION * Math.sqrt(squares);
}

/** The method in WebAssembly SIMD, mostly in single precision. A thread can use one at a time: the latest made. */
export class KernelStepper implements Stepper {
  readonly gauges: GaugeValues;
  private readonly kernel = new Kernel(kernelBytes);
  private readonly damage = new DamageTable(this.kernel);
  private readonly rows: Rows;

  constructor(private readonly shaking: Shaking) {
    const { kernel } = this;
    const grid = Grid.of(shaking.frame);
    if (!grid) throw new Error('the kernel needs a grid of nodes that share no freedom');
    const rows = (this.rows = writeRows(kernel, shaking, grid));
    const links = writeLinks(kernel, buildLinks(shaking.frame, grid), grid, rows, this.damage);
    writeSlots(kernel, grid, rows, links);
    this.damage.write();
    kernel.setDouble(at.TOLERANCE, shaking.tolerance);
    kernel.setDouble(at.ROUNDING, roundingFloor(links.changes.keys()));
    this.gauges = writeGauges(kernel, shaking.gauges, { moves: rows.moves, sections: links.changes });
    kernel.code.start();
  }

  get momentum(): number[] {
    return [this.kernel.double(at.MOMENTUM)];
  }

  get kineticEnergy(): number {
    return this.kernel.double(at.KINETIC_ENERGY);
  }

  get absorbedWork(): number {
    return this.kernel.double(at.ABSORBED_WORK);
  }

  settle([ground]: Ground): boolean {
    const { kernel, rows } = this;
    for (let step = 1; step <= STATIC_STEPS; step++)
      if (!kernel.code.step(0, 0, step / STATIC_STEPS, 0)) return false;
    this.shaking.frame.mass.forEach((mass, freedom) => {
      if (mass > 0) kernel.setSingle(rows.ofFreedom[freedom] + at.ROW_LAST_ACCELERATION, -ground);
    });
    return true;
  }

  tryStep(step: number, ground: Ground, isShortest = false): boolean {
    const { code } = this.kernel;
    return (
      code.step(2 / step, ground[0], 1, 0) !== 0 || (isShortest && code.step(2 / step, ground[0], 1, 1) !== 0)
    );
  }

  losses(): Record<string, number> {
    return this.damage.losses();
  }

  readGauges(): void {
    this.kernel.code.readGauges();
  }
}
