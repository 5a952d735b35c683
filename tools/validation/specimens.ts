// The laboratory walls, as designs. docs/validation.md credits the tests and says where each fact comes from.
import { GRAVITY } from '@spandrel/base';

export interface Specimen {
  name: string;
  /** Within the folder of laboratory data, with the columns of its displacement (mm) and force (kN). */
  file: string;
  columns: [number, number];
  /** m, to the point of loading. */
  height: number;
  /** kN */
  axialLoad: number;
  /** Measured, in MPa: the concrete's strength, and the boundary bars' yield strength. */
  fc: number;
  fy: number;
  pier: object;
}

/** A design has one grade of steel, so web bars of another are given the area that has their yield force. */
function rectangular(wall: {
  length: number;
  thickness: number;
  boundaryLength: number;
  boundaryBars: { count: number; diameter: number };
  webRatio: number;
  webStrength: number;
}): object {
  const { webStrength, webRatio, ...rest } = wall;
  return { shape: 'rectangular', ...rest, webRatio: webRatio * webStrength };
}

const areaOf = (count: number, diameter: number): number => (count * Math.PI * diameter ** 2) / 4;
const rowOf = (x: number, area: number): object => ({
  x,
  count: 1,
  diameter: Math.sqrt(area / areaOf(1, 1)),
});

const WSH = {
  length: 2,
  thickness: 0.15,
  boundaryLength: 0.26,
  boundaryBars: { count: 6, diameter: 0.012 },
  webRatio: areaOf(22, 0.008) / (0.15 * 1.48),
};

// TUB's spread steel runs everywhere; the rows are what each boundary zone holds beyond it.
const TUB_WEB = (0.00335 * 518) / 471;
const TUB_TIP = (0.0387 - TUB_WEB) * 0.175 * 0.1;
const TUB_CORNER = (0.0226 - TUB_WEB) * 0.125 * 0.1;
const TUB = { axialLoad: 780, fc: 54.7, fy: 471, columns: [0, 1] as [number, number] };
const TUB_WALLS = { dimensions: 'centre-line', thickness: 0.1, webRatio: TUB_WEB, boundaryLength: 0.175 };

export const specimens: Specimen[] = [
  {
    name: 'RW2',
    file: 'Thomsen_and_Wallace_RW2.txt',
    columns: [0, 1],
    height: 3.658,
    axialLoad: 378,
    fc: 42.7,
    fy: 434,
    pier: rectangular({
      length: 1.219,
      thickness: 0.102,
      boundaryLength: 0.19,
      boundaryBars: { count: 8, diameter: 0.00953 },
      webRatio: areaOf(8, 0.00635) / (0.102 * 0.839),
      webStrength: 448 / 434,
    }),
  },
  {
    name: 'WSH3',
    file: 'Dazio_WSH3.txt',
    columns: [0, 1],
    height: 4.56,
    axialLoad: 686,
    fc: 39.2,
    fy: 580,
    pier: rectangular({ ...WSH, webStrength: 489 / 580 }),
  },
  {
    name: 'WSH6',
    file: 'WSH6_measured.csv',
    columns: [0, 1],
    height: 4.52,
    axialLoad: 1476,
    fc: 45.6,
    fy: 576,
    pier: rectangular({ ...WSH, webStrength: 584 / 576 }),
  },
  {
    ...TUB,
    name: 'TUB-EW',
    file: 'TUB/EWcycle_EW_FD.txt',
    height: 3.35,
    // Bent along its web without twist, a channel is an I.
    pier: {
      ...TUB_WALLS,
      shape: 'I',
      flange: 1,
      length: 1.2,
      bars: [
        rowOf(0, TUB_TIP + TUB_CORNER),
        rowOf(0.0625, TUB_CORNER),
        rowOf(1.1375, TUB_CORNER),
        rowOf(1.2, TUB_TIP + TUB_CORNER),
      ],
    },
  },
  {
    ...TUB,
    name: 'TUB-NS',
    file: 'TUB/NScycle_NS_FD.txt',
    height: 2.95,
    pier: {
      ...TUB_WALLS,
      shape: 'U',
      flange: 1.2,
      leg: 1,
      facing: 'left',
      bars: [rowOf(0, 2 * TUB_CORNER), rowOf(0.0625, 2 * TUB_CORNER), rowOf(0.9125, 2 * TUB_TIP)],
    },
  },
  {
    name: 'RW-A20-P10-S38',
    file: 'RW-A20-P10-S38_Test.txt',
    columns: [1, 0],
    height: 2.438,
    axialLoad: 641,
    fc: 47.1,
    fy: 463,
    pier: rectangular({
      length: 1.22,
      thickness: 0.1524,
      boundaryLength: 0.2286,
      boundaryBars: { count: 8, diameter: Math.sqrt((0.0323 * 0.2286 * 0.1524) / areaOf(8, 1)) },
      webRatio: 0.0027,
      webStrength: 423 / 463,
    }),
  },
];

/** The one set of modelling rules. Everything not named here is a default. */
export const RULES = {
  pattern: 'roof',
  hingeLength: 'auto',
  storeyElements: 4,
  legStrips: 20,
  pDelta: 0,
};

export function designOf({ height, axialLoad, fc, fy, pier }: Specimen): object {
  return {
    storeys: 1,
    storeyHeight: height,
    floorMass: axialLoad / GRAVITY,
    piers: 1,
    pier: { ...pier, gravityLoad: axialLoad },
    fck: fc,
    fyk: fy,
    concrete: { overstrength: 1, modulus: 4700 * Math.sqrt(fc) },
    steel: { overstrength: 1 },
  };
}
