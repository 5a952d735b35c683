// The largest base moment of a plan, by limit analysis with rigid-plastic strips.
import { inadmissible } from '@spandrel/base';
import {
  beamStrengths,
  loadCentre,
  panelSection,
  panelStrips,
  planPiers,
  pointAlong,
  stretchLine,
  vertexLoads,
  type Plan,
  type PlanPoint,
} from '@spandrel/walls';
import { maximise, type Unknown } from './maximise';

const STRIPS = 10;

/** kN·m, about the centroid of the gravity loads. */
export interface LimitState {
  moment: number;
  /** The part that the piers' axial forces carry. */
  couplingMoment: number;
}

/**
 * Each pier's base carries its gravity load and the shears of its beams, and nothing carries more than its strength.
 * @param along The unit vector toward which the loads act.
 * @param balanced Whether the moment across that direction must be zero, as it is under loads along it alone.
 */
export function limitMoment(plan: Plan, along: PlanPoint, balanced = false): LimitState {
  const { concrete, steel, n0 } = plan;
  const piers = planPiers(plan);
  const centre = loadCentre(plan);
  // The loads are refused here if they pass the building's weight.
  vertexLoads(plan);
  const lever = ([x, y]: PlanPoint): number => (x - centre[0]) * along[0] + (y - centre[1]) * along[1];
  const across = ([x, y]: PlanPoint): number => (y - centre[1]) * along[0] - (x - centre[0]) * along[1];
  const inPier = (vertex: number): number[] => piers.map(({ vertices }) => Number(vertices.includes(vertex)));
  const strips = plan.panels.flatMap((panel) => {
    const section = panelSection(plan, panel, 0);
    return panelStrips(section, STRIPS).map((strip): Unknown => {
      const point = pointAlong(stretchLine(plan, panel), section.length / 2 + strip.offset);
      const tension = strip.steel * steel.strength;
      return {
        gain: lever(point),
        low: -tension,
        high: tension + (strip.area - strip.steel) * concrete.strength,
        start: n0 * concrete.strength * strip.area,
        column: [...inPier(panel.a), balanced ? across(point) : 0],
      };
    });
  });
  if (strips.some(({ start, high }) => start > high)) throw inadmissible(`n0 = ${n0} crushes the walls`);
  const lines = beamStrengths(plan).map((strengths, line): Unknown => {
    const total = strengths.reduce((sum, strength) => sum + strength);
    const [from, to] = [plan.doors[line].a, plan.doors[line].b].map(inPier);
    return { gain: 0, low: -total, high: total, start: 0, column: [...from.map((one, i) => one - to[i]), 0] };
  });
  const forces = maximise([...strips, ...lines]);
  const sum = (arm: (strip: Unknown) => number): number =>
    strips.reduce((moment, strip, i) => moment + forces[i] * arm(strip), 0);
  return {
    moment: sum(({ gain }) => gain),
    couplingMoment: sum(({ column }) => lever(piers[column.indexOf(1)].centroid)),
  };
}

/** Along x, then along y: each in its weaker sense. */
export function weakerLimits(plan: Plan, balanced = false): LimitState[] {
  return [0, 1].map((axis) => {
    const [forward, back] = [1, -1].map((sense) =>
      limitMoment(plan, axis === 0 ? [sense, 0] : [0, sense], balanced),
    );
    return back.moment < forward.moment * (1 - 1e-9) ? back : forward;
  });
}
