// Direct displacement-based design. docs/methods/ddbd.md gives its source.
import { GRAVITY, KPA_PER_MPA } from '@spandrel/base';
import { beamWidth, floorLevels, pierSection, shearPerBarArea } from '@spandrel/walls';
import { z } from 'zod';
import type { Analysis } from '../Analysis';
import { HEIGHT } from '../axes';
import { STRESS_LIMIT } from '../continuum/beams';
import { buildDesignTask, reinforced, type DesignTask } from './DesignTask';
import { designWall, type WallDesign } from './designWall';
import { crackedShearStiffness, solveInitialPeriod } from './stiffness';

interface Input {
  task: DesignTask;
  /** MPa */
  fck: number;
}

/** A remark, if the narrowest beam is too small for its shear. */
function overstressed({ task: { building }, fck }: Input, { beamStrength }: WallDesign): string[] {
  const [{ kind, depth }] = building.bays;
  const width = Math.min(...building.storeyHeights.map((_, storey) => beamWidth(building, storey)));
  const stress = beamStrength / (width * depth * Math.sqrt(fck) * KPA_PER_MPA);
  if (kind === 'steel' || stress <= STRESS_LIMIT[kind]) return [];
  return [
    `the beams' shear stress is ${stress.toFixed(2)} √fck, over the ${STRESS_LIMIT[kind]} allowed: enlarge them, or lower couplingRatio`,
  ];
}

export const ddbd: Analysis<object, Input> = {
  name: 'ddbd',
  version: 2,
  label: 'Direct displacement-based design',
  options: z.strictObject({}),
  needsMotion: false,
  spectrumAffects: [],
  outputs: [
    { name: 'designDisplacement', label: 'Design displacement', unit: 'm', headline: true },
    { name: 'designBaseShear', label: 'Design base shear of the building', unit: 'kN', headline: true },
    { name: 'designMoment', label: 'Design overturning moment of the building', unit: 'kN·m' },
    { name: 'effectivePeriod', label: 'Effective period', unit: 's', headline: true },
    { name: 'initialPeriod', label: 'Period at the secant stiffness to yield', unit: 's' },
    { name: 'effectiveMass', label: 'Effective mass of the building', unit: 't' },
    { name: 'effectiveHeight', label: 'Effective height', unit: 'm' },
    { name: 'equivalentDamping', label: 'Equivalent viscous damping', unit: '' },
    { name: 'systemDuctility', label: 'Design ductility of the system', unit: '' },
    { name: 'wallDuctility', label: 'Design ductility of the piers', unit: '' },
    { name: 'designBeamDuctility', label: 'Mean design ductility of the beams', unit: '' },
    { name: 'designDrift', label: 'Design storey drift', unit: '' },
    { name: 'stabilityIndex', label: 'P-Δ moment over the design moment', unit: '' },
    { name: 'contraflexureHeight', label: 'Height of contraflexure', unit: 'm' },
    { name: 'plasticHingeLength', label: "Length of the piers' plastic hinge", unit: 'm' },
    { name: 'crackedShearStiffness', label: "Cracked piers' shear modulus over Ec", unit: '' },
    { name: 'designBeamShear', label: 'Design shear strength of one beam', unit: 'kN' },
    {
      name: 'designBeamSteel',
      label: 'Bars in one diagonal, or at the top and at the bottom, of one beam',
      unit: 'm²',
    },
    { name: 'designRhoM', label: 'Mechanical steel ratio ρm that the piers need', unit: '' },
    { name: 'designPierSteel', label: 'Vertical bars in one pier', unit: 'm²' },
    { name: 'designBoundarySteel', label: 'Bars in one boundary zone', unit: 'm²' },
  ],
  curves: [
    {
      name: 'displacementEnvelope',
      label: 'Peak displacement',
      x: { label: 'Displacement', unit: 'm' },
      y: HEIGHT,
    },
  ],

  input: (setting) => ({ task: buildDesignTask(setting), fck: setting.design.fck }),

  cost: () => 0.003,

  run({ task, fck }) {
    const { bents } = task;
    const design = designWall(task);
    const building = reinforced(task.building, design);
    const section = pierSection(building, 0);
    return {
      outputs: {
        designDisplacement: design.displacement,
        designBaseShear: bents * design.baseShear,
        designMoment: bents * design.moment,
        effectivePeriod: design.period,
        initialPeriod: solveInitialPeriod(task, design),
        effectiveMass: bents * design.mass,
        effectiveHeight: design.height,
        equivalentDamping: design.damping,
        systemDuctility: design.systemDuctility,
        wallDuctility: design.wallDuctility,
        designBeamDuctility: design.beamDuctility,
        designDrift: design.drift,
        stabilityIndex: (design.mass * GRAVITY * design.displacement) / design.moment,
        contraflexureHeight: design.contraflexure,
        plasticHingeLength: design.hingeLength,
        crackedShearStiffness: crackedShearStiffness(task, design),
        designBeamShear: design.beamStrength,
        designBeamSteel: design.beamStrength / shearPerBarArea(building, 0),
        designRhoM: design.rhoM,
        designPierSteel: section.steel,
        designBoundarySteel: section.boundary.steel,
      },
      curves: {
        displacementEnvelope: [{ name: 'Design', x: [0, ...design.displacements], y: floorLevels(building) }],
      },
      remark: [...design.remarks, ...overstressed({ task, fck }, design)].join('; '),
    };
  },
};
