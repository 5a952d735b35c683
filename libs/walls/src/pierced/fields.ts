// What a user may say of a low wall with openings, or of a box building made of such walls.
import { count, measure } from '@spandrel/base';
import { z } from 'zod';

const MOST_OPENINGS = 50;
const MOST_WALLS = 12;

const size = (label: string): z.ZodNumber => measure(label, 'm').min(0.1).max(200);
const thickness = (label: string): z.ZodNumber => measure(label, 'm').min(0.02).max(2);
const steelRatio = (label: string): z.ZodNumber => measure(label).min(0).max(0.15);
const yieldStrength = (label: string): z.ZodNumber => measure(label, 'MPa').min(100).max(2000);

const opening = z.strictObject({
  width: measure('Opening width', 'm').min(0).optional(),
  height: measure('Opening height', 'm').min(0).optional(),
  ratio: measure("Opening's share of the wall, in place of its width and height").min(0).lt(1).optional(),
  x: measure("From the wall's left end to the opening's centre; by default central", 'm').optional(),
  sill: measure("From the floor to the opening's bottom; by default central", 'm').optional(),
});
const openings = z.array(opening).max(MOST_OPENINGS).default([]);

const materials = z.strictObject({
  concrete: z
    .strictObject({
      fc: measure("Concrete's compressive strength", 'MPa').min(5).max(200).default(25),
      ft: measure("Concrete's tensile strength; by default 0.7 √fc", 'MPa').min(0.1).max(20).optional(),
      modulus: measure("Concrete's modulus; by default 5000 √fc", 'MPa').min(1000).max(100_000).optional(),
      poisson: measure("Concrete's Poisson's ratio").min(0).max(0.3).default(0.2),
      density: measure('Density of reinforced concrete', 't/m³').min(0.1).max(10).default(2.4),
    })
    .prefault({}),
  bars: z
    .strictObject({
      diameter: measure('Bar diameter of the two meshes', 'm').min(0).max(0.06).default(0.008),
      spacing: measure('Bar spacing of the two meshes', 'm').min(0.02).max(2).default(0.2),
      verticalRatio: steelRatio("Walls' vertical steel ratio, in place of the meshes'").optional(),
      horizontalRatio: steelRatio("Walls' horizontal steel ratio, in place of the meshes'").optional(),
      cover: measure('From a face to the middle of its mesh', 'm').positive().default(0.03),
      fy: yieldStrength("Bars' yield strength").default(400),
      modulus: measure("Bars' modulus", 'MPa').min(10_000).max(1_000_000).default(200_000),
      hardening: measure("Bars' slope after yield, over their modulus").min(0).max(0.1).default(0.005),
      ultimateRatio: measure("Bars' ultimate strength over fy").min(1).max(2).default(1.25),
    })
    .prefault({}),
});

const wall = z.strictObject({
  length: size('Wall length').optional(),
  height: size('Wall height').optional(),
  thickness: thickness('Wall thickness').optional(),
  opening: opening.optional(),
  openings,
  load: measure('Weight carried on the top edge', 'kN').min(0).default(0),
  boundary: z
    .strictObject({
      length: measure('Length of the boundary zone at each end', 'm').min(0).optional(),
      ratio: steelRatio('Vertical steel ratio of the boundary zones').optional(),
      fy: yieldStrength("Boundary bars' yield strength; by default the meshes'").optional(),
    })
    .optional(),
  ...materials.shape,
});

const boxWalls = z
  .array(
    z.strictObject({
      at: measure("Wall's distance from the box's first corner; by default evenly spaced", 'm').optional(),
      openings,
    }),
  )
  .min(2)
  .max(MOST_WALLS)
  .prefault([{}, {}, {}]);

const box = z.strictObject({
  length: size('Box length').optional(),
  width: size('Box width').optional(),
  storeys: count('Storeys of the box', 3).default(1),
  storeyHeight: size('Storey height of the box').default(3.5),
  thickness: thickness('Wall thickness of the box').default(0.15),
  slabThickness: thickness('Slab thickness').default(0.15),
  floorLoad: measure('Weight on each slab besides its own', 'kN/m²').min(0).default(0),
  longitudinalWalls: boxWalls,
  transverseWalls: boxWalls,
  ...materials.shape,
});

export const piercedFields = { wall: wall.optional(), box: box.optional() };

export type OpeningFields = z.output<typeof opening>;
export type MaterialFields = z.output<typeof materials>;
export type WallFields = z.output<typeof wall>;
export type BoxFields = z.output<typeof box>;
