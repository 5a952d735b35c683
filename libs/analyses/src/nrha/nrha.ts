// Nonlinear response history analysis of the planar model. docs/methods/nrha.md describes it.
import {
  baseElementWarning,
  floorLevels,
  nonlinearModel,
  nonlinearModelOptions,
  parseModelling,
  type Modelling,
} from '@spandrel/walls';
import type { z } from 'zod';
import type { Analysis } from '../Analysis';
import { changedOptions, estimatedStrength, type MechanismOptions } from '../capacity/mechanism';
import {
  beamShearOutputs,
  demandCurves,
  demandOutputs,
  wallShearCurve,
  wallShearOutput,
  wallShearOutputs,
  withheldOfBeams,
} from '../demands/memberShears';
import type { WithProfiles } from '../demands/profiles';
import { oncePerInput } from '../oncePerInput';
import { beyondLaws, peakShearStress } from './beyondLaws';
import { buildCurves } from './curves';
import { curveSpecs } from './curveSpecs';
import { failureOption } from './failure';
import { lossOutputs, lossRemark, lossValues, withheldOfLosses } from './losses';
import { collectOutputs, outputSpecs } from './outputs';
import { coarseStepRemark } from './Ringing';
import { rowDemands, unusualFck } from './rowDemands';
import { dampedModes, shake, shakingOptions } from './shake';

const options = shakingOptions.extend({ ...nonlinearModelOptions.shape, failure: failureOption });

export interface NrhaInput extends Modelling<z.output<typeof options>>, WithProfiles {
  /** MPa, where the expected strength is not the usual multiple of it. */
  fck?: number;
  /** Those of the study's options for `capacity` that change the estimate under the two ratios. */
  estimate?: Partial<MechanismOptions>;
}

const prepare = oncePerInput((input: NrhaInput) => {
  const model = nonlinearModel(input);
  return { model, modes: dampedModes(model, input.options) };
});

const estimate = oncePerInput((input: NrhaInput) => estimatedStrength(input.building, input.estimate));

export const nrha: Analysis<NrhaInput['options'], NrhaInput> = {
  name: 'nrha',
  version: 1,
  label: 'Nonlinear response history',
  options,
  needsMotion: true,
  takes: 'one-bent',
  hasProfiles: true,
  outputs: [...outputSpecs, wallShearOutput, ...demandOutputs, ...lossOutputs],
  curves: [...curveSpecs, wallShearCurve, ...demandCurves],
  forRow: (members) => [...wallShearOutputs(members), ...beamShearOutputs(members)],

  input({ design, options, otherOptions }) {
    const modelling = parseModelling('nrha', design, options);
    return {
      ...modelling,
      estimate: changedOptions(otherOptions?.('capacity')),
      fck: unusualFck(modelling.building, design.fck),
    };
  },

  withholds({ building: { bays }, options }, output) {
    if (
      bays.length === 0 &&
      ['couplingAtPeakMoment', 'diagonalTensionStrain', 'beamRotation', 'beamLoss'].includes(output)
    )
      return 'a cantilever has no beams';
    if (output === 'diagonalTensionStrain' && bays.every(({ kind }) => kind === 'steel'))
      return 'the beams are of steel';
    return withheldOfBeams(bays, output) ?? withheldOfLosses(options.degradation, output);
  },

  warning: baseElementWarning,

  cost({ building: { storeyHeights, piers }, options }, duration) {
    // Seconds for each wall element: to set it up, and in each step for its links, its strips and the band's width.
    const step = 1e-9 * (100 + 4 * (options.flangeStrips + options.legStrips) + 3 * piers.length ** 2);
    const steps = (duration + options.freeVibration) / options.timeStep;
    const elements = storeyHeights.length * piers.length * options.storeyElements;
    return elements * (1.5e-4 + steps * step * (options.solver === 'plain' ? 15 : 1));
  },

  run(input, motion) {
    if (!motion) throw new Error('nrha needs a motion');
    const { building, options } = input;
    const { model, modes } = prepare(input);
    const response = shake(
      model,
      motion,
      options,
      options.failure && { building, limits: options.failure },
      modes,
    );
    const { energyError } = response;
    const strength = estimate(input);
    const outputs = collectOutputs(response, strength);
    const remark = [
      options.degradation
        ? lossRemark(response.losses)
        : beyondLaws(outputs, peakShearStress(building, response.pierShears)),
      coarseStepRemark(energyError, response.ringing),
    ]
      .filter(Boolean)
      .join('; ');
    const demands = rowDemands(input, response, outputs);
    return {
      outputs: { ...outputs, ...demands.outputs, ...lossValues(response.losses) },
      curves: { ...buildCurves(response, floorLevels(building)), ...demands.curves },
      ...(remark && { remark }),
    };
  },
};
