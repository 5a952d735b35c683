import { fitsPlanarKernel, KernelStepper } from '../kernel/KernelStepper';
import { PlainStepper } from './PlainStepper';
import type { Shaking, Stepper } from './Stepper';

/** The quickest stepper that takes a frame, or the plain one, which takes any, if that is asked for. */
export function createStepper(shaking: Shaking, solver: 'kernel' | 'plain'): Stepper {
  return solver === 'kernel' && fitsPlanarKernel(shaking)
    ? new KernelStepper(shaking)
    : new PlainStepper(shaking);
}
