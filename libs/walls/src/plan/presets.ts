// Cores of one, two and three cells. They are ordinary sizes to start from, and no published designs.
import type { z } from 'zod';
import type { designSchema } from '../design/designSchema';

type Preset = z.input<typeof designSchema>;

const doors = (...places: [at: number, width: number][]): { doors: { at: number; width: number }[] } => ({
  doors: places.map(([at, width]) => ({ at, width })),
});

const steps = (...each: [storeys: number, value: number][]): { storeys: number; value: number }[] =>
  each.map(([storeys, value]) => ({ storeys, value }));

export const planPresetNames = ['one-cell', 'two-cell', 'three-cell'] as const;

export const planPresets: Record<(typeof planPresetNames)[number], Preset> = {
  'one-cell': {
    storeys: 14,
    storeyHeight: 3.3,
    floorMass: 550,
    n0: 0.06,
    rhoM: 0.07,
    criticalHeight: 10,
    beam: { depth: 0.9 },
    plan: {
      thickness: 0.45,
      floor: { length: 24, width: 22 },
      walls: {
        south: { from: [0, 0], to: [9, 0], ...doors([4.5, 2]) },
        north: { from: [0, 8], to: [9, 8], ...doors([4.5, 2]) },
        west: { from: [0, 0], to: [0, 8] },
        east: { from: [9, 0], to: [9, 8] },
      },
    },
  },
  'two-cell': {
    storeys: 20,
    storeyHeight: 3.3,
    floorMass: 750,
    n0: 0.08,
    rhoM: 0.07,
    criticalHeight: 13.2,
    beam: { depth: 0.9 },
    plan: {
      thickness: steps([8, 0.55], [12, 0.45]),
      floor: { length: 30, width: 24 },
      walls: {
        south: { from: [0, 0], to: [13, 0], ...doors([3.25, 1.8], [9.75, 1.8]) },
        north: { from: [0, 8], to: [13, 8], ...doors([3.25, 1.8], [9.75, 1.8]) },
        west: { from: [0, 0], to: [0, 8] },
        middle: { from: [6.5, 0], to: [6.5, 8] },
        east: { from: [13, 0], to: [13, 8] },
      },
    },
  },
  'three-cell': {
    storeys: 28,
    storeyHeight: steps([1, 4.5], [27, 3.2]),
    floorMass: 1000,
    n0: 0.1,
    rhoM: 0.07,
    criticalHeight: 18,
    beam: { depth: 0.8 },
    plan: {
      thickness: steps([10, 0.6], [18, 0.5]),
      floor: { length: 36, width: 26 },
      walls: {
        south: { from: [0, 0], to: [18, 0], ...doors([3, 1.6], [9, 2], [15, 1.6]) },
        north: { from: [0, 9], to: [18, 9], ...doors([3, 1.6], [9, 2], [15, 1.6]) },
        west: { from: [0, 0], to: [0, 9], ...doors([4.5, 2]) },
        second: { from: [6, 0], to: [6, 9], thickness: 0.4 },
        third: { from: [12, 0], to: [12, 9], thickness: 0.4 },
        east: { from: [18, 0], to: [18, 9], ...doors([4.5, 2]) },
      },
    },
  },
};
