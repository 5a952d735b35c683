import { fitsPlanarKernel, KernelStepper } from '../kernel/KernelStepper';
import { fitsSkylineKernel, SkylineStepper } from '../skyline/SkylineStepper';
import { PlainStepper } from './PlainStepper';
import type { Shaking, Stepper } from './Stepper';

/** The quickest stepper that takes a frame, or the plain one, which takes any, if that is asked for. */
export function createStepper(shaking: Shaking, solver: 'kernel' | 'plain'): Stepper {
  if (solver === 'kernel' && fitsPlanarKernel(shaking)) return new KernelStepper(shaking);
  if (solver === 'kernel' && fitsSkylineKernel(shaking)) return new SkylineStepper(shaking);
  return new PlainStepper(shaking);
}
