// The eight coupled cores of the thesis. Floor masses other than CW12's are assumed, in proportion to plan area.
import type { z } from 'zod';
import { planPresetNames, planPresets } from '../plan/presets';
import type { designSchema } from './designSchema';

type Row = [
  flange: number,
  leg: number,
  beamDepth: number,
  storeyHeight: number,
  steps: [storeys: number, thickness: number][],
  criticalHeight: number,
  n0: number,
  floorMass: number,
];

// prettier-ignore
const rows = {
  'CW10-25': [10, 4,    1,    4,   [[9, 0.6],   [8, 0.5],  [8, 0.4]],   16, 0.125, 868],
  'CW10-35': [10, 4,    1,    4,   [[15, 0.6],  [10, 0.5], [10, 0.4]],  24, 0.175, 968],
  'CW12-30': [12, 4.75, 1.25, 4,   [[10, 0.75], [10, 0.6], [10, 0.45]], 20, 0.125, 1250],
  'CW12-40': [12, 4.75, 1.25, 4,   [[15, 0.75], [13, 0.6], [12, 0.45]], 28, 0.175, 1394],
  'CW14-35': [14, 5.75, 1.25, 4,   [[11, 0.85], [12, 0.7], [12, 0.55]], 24, 0.125, 1701],
  'CW14-50': [14, 5.75, 1.25, 4,   [[20, 0.85], [15, 0.7], [15, 0.55]], 40, 0.175, 1897],
  'CW16-35': [16, 6.5,  1.5,  4.5, [[11, 1],    [12, 0.8], [12, 0.6]],  27, 0.125, 2222],
  'CW16-50': [16, 6.5,  1.5,  4.5, [[20, 1],    [15, 0.8], [15, 0.6]],  45, 0.175, 2478],
} satisfies Record<string, Row>;

type PresetName = keyof typeof rows;

const planarNames = Object.keys(rows) as PresetName[];

export const presetNames = [...planarNames, ...planPresetNames];

function presetDesign([flange, leg, depth, storeyHeight, steps, criticalHeight, n0, floorMass]: Row): z.input<
  typeof designSchema
> {
  return {
    storeys: steps.reduce((sum, [storeys]) => sum + storeys, 0),
    storeyHeight,
    floorMass,
    pier: {
      dimensions: 'centre-line',
      flange,
      leg,
      thickness: steps.map(([storeys, value]) => ({ storeys, value })),
    },
    beam: { depth },
    criticalHeight,
    n0,
    rhoM: 0.0345,
  };
}

/** The fields that each preset gives. A study's own fields are laid over them. */
export const presets: Record<string, z.input<typeof designSchema>> = {
  ...Object.fromEntries(planarNames.map((name) => [name, presetDesign(rows[name])])),
  ...planPresets,
};
