// What a response history's input may hold that the networks are not told of, and so cannot answer for.
import { chooseBackbone, connectedGroups, stretchLine, type Building, type Plan } from '@spandrel/walls';
import type { TrainedFamily } from './TrainedNetworks';

/** The networks read the first six, and the others hardly change a result. */
export const FREE_OPTIONS = [
  ...['damping', 'dampingModel', 'pDelta', 'shearStiffness', 'hingeLength', 'hingeCentre'],
  ...['tolerance', 'solver', 'freeVibration', 'endWhenQuiet'],
];

const BEAM = { barOffset: 0.4, tieRatio: 0.001 };

const isSame = (a: unknown, b: unknown): boolean => a === b || JSON.stringify(a) === JSON.stringify(b);

/** So an option that a later release adds is outside, until the networks are trained on it. */
export function unlearntOptions(options: object, { options: learnt }: TrainedFamily): string[] {
  const outside: string[] = [];
  for (const [name, value] of Object.entries(options)) {
    const isFiner = name === 'timeStep' && value <= Number(learnt.timeStep);
    if (!isSame(value || false, learnt[name] || false) && !isFiner && !FREE_OPTIONS.includes(name))
      outside.push(name);
  }
  return outside;
}

export function unlearntInRow({ beam, bays }: Building): string[] {
  if (bays.length === 0) return [];
  return (['barOffset', 'tieRatio'] as const).flatMap((name) =>
    beam[name] === BEAM[name] ? [] : `beam.${name}`,
  );
}

export function unlearntInPlan(plan: Plan): string[] {
  const { vertices, panels, doors } = plan;
  const isSkewed = panels.some((panel) => {
    const { from, to } = stretchLine(plan, panel);
    const [x, y] = [0, 1].map((axis) => Math.abs(to[axis] - from[axis]));
    return Math.min(x, y) > 0.05 * Math.max(x, y);
  });
  return [
    isSkewed && 'walls at an angle to the axes',
    new Set(connectedGroups(vertices.length, [...panels, ...doors])).size > 1 && 'separate cores',
    doors.some((door) => !isSame(door.backbone, chooseBackbone(door, {}, []))) && 'backbone',
  ].filter((name) => name !== false);
}
