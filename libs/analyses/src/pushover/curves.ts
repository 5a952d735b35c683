import type { Curves, CurveSpec, Series } from '../Analysis';
import { HEIGHT, MOMENT, SHEAR } from '../axes';
import type { Pushed, State } from './push';

const DRIFT = { label: 'Roof drift', unit: '' };
const MOST_POINTS = 4000;

export const curveSpecs: CurveSpec[] = [
  { name: 'capacityCurve', label: 'Capacity curve', x: DRIFT, y: { label: 'Lateral load', unit: 'kN' } },
  { name: 'pushoverMoments', label: 'Base moments in the pushover', x: DRIFT, y: MOMENT },
  { name: 'pushoverPierShears', label: "Piers' base shears in the pushover", x: DRIFT, y: SHEAR },
  {
    name: 'couplingHistory',
    label: 'Degree of coupling as it develops',
    x: DRIFT,
    y: { label: 'Degree of coupling', unit: '' },
  },
  {
    name: 'yieldOrder',
    label: 'Order of yielding',
    x: { label: 'Roof drift at first yield', unit: '' },
    y: HEIGHT,
  },
];

/** Keeps both ends and every turning point. */
function thinned(states: State[]): State[] {
  const stride = Math.ceil(states.length / MOST_POINTS);
  return states.filter(
    ({ drift }, i) =>
      i % stride === 0 ||
      i === states.length - 1 ||
      (drift - states[i - 1].drift) * (states[i + 1].drift - drift) < 0,
  );
}

/** The states that go further than any before, toward the first push. Elsewhere the moment passes through zero. */
function advancing(states: State[]): State[] {
  let furthest = 0;
  const sign = Math.sign(states[1].drift);
  return states.filter(({ drift }) => sign * drift > furthest && (furthest = sign * drift));
}

export function buildCurves({ states, yielding: { events } }: Pushed): Curves {
  const shown = thinned(states);
  const line = (name: string, value: (state: State) => number, points = shown): Series => ({
    name,
    x: points.map(({ drift }) => drift),
    y: points.map(value),
  });
  const members = new Map<string, Series>();
  for (const { name, drift, height } of events.toSorted((a, b) => a.height - b.height)) {
    const series = members.get(name) ?? { name, x: [], y: [] };
    series.x.push(Math.abs(drift));
    series.y.push(height);
    members.set(name, series);
  }
  const firsts = ['beam', 'pier'].flatMap((part) => events.find((event) => event.part === part) ?? []);
  return {
    capacityCurve: [
      line('Lateral load', ({ load }) => load),
      ...firsts.map(({ part, drift, load }) => ({
        name: `First ${part} yields`,
        x: [drift, drift],
        y: [0, load],
      })),
    ],
    pushoverMoments: [
      line('Overturning', ({ moment }) => moment),
      line('Coupling', ({ couplingMoment }) => couplingMoment),
    ],
    pushoverPierShears: states[0].pierShears.map((_, pier) =>
      line(`Pier ${pier + 1}`, ({ pierShears }) => pierShears[pier]),
    ),
    couplingHistory: [
      line('Base', ({ couplingMoment, moment }) => couplingMoment / moment, thinned(advancing(states))),
    ],
    yieldOrder: [...members.values()],
  };
}
