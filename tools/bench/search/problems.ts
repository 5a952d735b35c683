// Five searches that differ in building, records and limits. None of their earthquakes taught the networks.
import { sharedFile } from '@spandrel/testing';

const records = (...names: string[]): object[] =>
  names.map((name) => ({ file: sharedFile(`records/p695/RSN${name}.AT2`) }));

const [ARE, DZC, TMZ, CAP, G03, POE] = [
  ['1148_KOCAELI_ARE000', '1148_KOCAELI_ARE090'],
  ['1158_KOCAELI_DZC180', '1158_KOCAELI_DZC270'],
  ['125_FRIULI.A_A-TMZ000', '125_FRIULI.A_A-TMZ270'],
  ['752_LOMAP_CAP000', '752_LOMAP_CAP090'],
  ['767_LOMAP_G03000', '767_LOMAP_G03090'],
  ['725_SUPER.B_B-POE270', '725_SUPER.B_B-POE360'],
];

const range = (from: number, to: number): object => ({ from, to });
const analyses = ['capacity', 'nrha'];

export const problems: Record<string, object> = {
  'flat piers': {
    design: {
      storeys: 8,
      storeyHeight: 3.2,
      floorMass: 300,
      fck: 35,
      pier: { shape: 'rectangular', length: 4, thickness: 0.3 },
      beam: { depth: 0.8, span: 2 },
    },
    vary: { n0: range(0.04, 0.12), rhoM: range(0.04, 0.2), beta: range(-0.5, 1) },
    hazard: {
      spectrum: { code: 'asce7', sds: 1.2, sd1: 0.7 },
      records: records(POE[1], DZC[0], TMZ[0]),
      scaling: { method: 'sa' },
    },
    analyses,
    limits: { storeyDrift: 0.0135, wallTensionStrain: 0.009, diagonalTensionStrain: 0.014 },
  },
  'U core': {
    design: {
      storeys: 6,
      storeyHeight: 3.5,
      floorMass: 900,
      fck: 30,
      pier: { shape: 'U', dimensions: 'outer', flange: 6, leg: 2.4, thickness: 0.3 },
      beam: { depth: 0.9, span: 1.8 },
    },
    vary: { n0: range(0.03, 0.19), rhoM: range(0.04, 0.22), beta: range(-1, 1) },
    hazard: {
      spectrum: { code: 'ec8', ag: 0.4, ground: 'C' },
      records: records(...POE, DZC[1], ARE[0], CAP[0]),
      scaling: { method: 'sa' },
    },
    analyses,
    limits: {
      storeyDrift: { max: 0.028, over: 'max' },
      wallCompressionStrain: 0.004,
      wallTensionStrain: 0.032,
      beamRotation: 0.045,
      beamShearStress: 0.9,
    },
  },
  'two levels': {
    design: {
      storeys: 7,
      storeyHeight: 3,
      floorMass: 260,
      fck: 40,
      pier: { shape: 'T', dimensions: 'outer', length: 3.2, flange: 2.5, thickness: 0.3 },
      beam: { kind: 'conventional', depth: 0.7, span: 2.4 },
    },
    vary: { n0: range(0.03, 0.1), rhoM: range(0.03, 0.18), beta: range(-0.8, 0.8) },
    hazard: {
      spectrum: { code: 'asce7', sds: 1, sd1: 0.6 },
      records: records(POE[0], DZC[1], G03[0]),
      scaling: { method: 'sa' },
      levels: { service: { factor: 0.3 }, mce: { factor: 1.5 } },
    },
    analyses,
    limits: {
      storeyDrift: [
        { max: 0.003, level: 'service' },
        { max: 0.021, level: 'mce' },
      ],
      beamRotation: { max: 0.05, level: 'mce' },
      beamShearStress: 0.6,
    },
  },
  'eight variables': {
    design: { storeys: 6, storeyHeight: 3.3, floorMass: 350, pier: { shape: 'rectangular' } },
    vary: {
      ...{ n0: range(0.03, 0.1), rhoM: range(0.04, 0.2), beta: range(-0.5, 1), fck: range(25, 50) },
      ...{
        'pier.length': range(2.5, 5),
        'pier.thickness': range(0.25, 0.45),
        'beam.depth': range(0.6, 1.2),
        'beam.span': range(1.5, 3),
      },
    },
    hazard: {
      spectrum: { code: 'asce7', sds: 1.5, sd1: 0.8 },
      records: records(POE[1], DZC[1], ARE[1]),
      scaling: { method: 'sa' },
    },
    analyses,
    limits: {
      storeyDrift: 0.02,
      wallTensionStrain: 0.045,
      diagonalTensionStrain: 0.03,
      concreteVolume: 60,
      beamShearStress: 0.83,
    },
  },
  'three piers': {
    design: {
      storeys: 4,
      storeyHeight: 3.6,
      floorMass: 520,
      fck: 30,
      piers: 3,
      pier: { shape: 'rectangular', length: 2.6, thickness: 0.3 },
      beam: { kind: 'steel', depth: 0.5, span: 1.6 },
    },
    vary: { n0: range(0.03, 0.12), rhoM: range(0.04, 0.22), beta: range(-0.5, 1) },
    hazard: {
      spectrum: { code: 'tbdy2018', sds: 1.1, sd1: 0.55 },
      records: records(...POE, ...DZC, ...ARE, ...TMZ, ...CAP, G03[1]),
      scaling: { method: 'sa' },
    },
    analyses,
    outputs: { shearStress: { expression: 'coreShear / 2340 / sqrt(fck)' } },
    limits: {
      storeyDrift: [{ max: 0.013 }, { max: 0.027, over: 'max' }],
      wallTensionStrain: 0.025,
      wallCompressionStrain: 0.0048,
      shearStress: 0.52,
    },
  },
};
