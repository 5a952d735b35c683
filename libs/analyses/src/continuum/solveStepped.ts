// Walls whose storeys differ have no closed form. The same compatibility, written for each floor's beams, gives
// block-tridiagonal equations in the couple N that each kind of bent carries through each storey.
import { inverse, Matrix } from 'ml-matrix';
import { sum } from 'simple-statistics';
import type { AtFloors } from './AtFloors';
import { loadMoment, type LateralLoad } from './LateralLoad';
import { valueAt } from './Polynomial';
import type { Storeys } from './Storeys';

export function solveStepped({ levels, bents, plainBending }: Storeys, load: LateralLoad): AtFloors {
  const height = levels[levels.length - 1];
  const moment = (z: number): number => height * valueAt(loadMoment(load), 1 - z / height);
  const storeys = levels.slice(1).map((top, s) => {
    const h = top - levels[s];
    const [atFoot, atMiddle, atTop] = [levels[s], top - h / 2, top].map(moment);
    return {
      h,
      EI: plainBending + sum(bents.map(({ count, storeys }) => count * storeys[s].bending)),
      // Flexibilities: of the piers to N, and of the beams above them to a change in N.
      axial: Matrix.diag(bents.map(({ count, storeys }) => h / (count * storeys[s].axial))),
      beams: Matrix.diag(bents.map(({ count, storeys }) => 1 / (count * storeys[s].racking * h))),
      atFoot,
      // Simpson's rule: the load's mean moment, and its mean as weighted by the distance from the top.
      mean: (atFoot + 4 * atMiddle + atTop) / 6,
      weighted: (atFoot + 2 * atMiddle) / 3,
    };
  });

  // From the base up, N of a storey = own + carried · N of the next.
  const eliminated: { own: Matrix; carried: Matrix }[] = [];
  storeys.forEach(({ h, EI, axial, beams, mean }, s) => {
    const diagonal = Matrix.add(axial, beams).add(h / EI);
    const known = Matrix.ones(bents.length, 1).mul((mean * h) / EI);
    if (s > 0) {
      const below = storeys[s - 1].beams;
      diagonal.add(below).sub(below.mmul(eliminated[s - 1].carried));
      known.add(below.mmul(eliminated[s - 1].own));
    }
    const inverted = inverse(diagonal);
    eliminated.push({ own: inverted.mmul(known), carried: inverted.mmul(beams) });
  });
  const couples = [bents.map(() => 0)];
  for (const { own, carried } of eliminated.reverse())
    couples.unshift(carried.mmul(Matrix.columnVector(couples[0])).add(own).to1DArray());

  const displacements = [0];
  let slope = 0;
  storeys.forEach(({ h, EI, mean, weighted }, s) => {
    const couple = sum(couples[s]);
    displacements.push(displacements[s] + slope * h + ((weighted - couple) * h * h) / (2 * EI));
    slope += ((mean - couple) * h) / EI;
  });
  return {
    displacements,
    bents: bents.map(({ count, storeys: own }, j) => {
      const fromBeams = storeys.map((_, s) => (couples[s][j] - couples[s + 1][j]) / count);
      return {
        couples: couples.map((all) => all[j] / count),
        bendings: [
          ...storeys.map(({ atFoot, EI }, s) => ((atFoot - sum(couples[s])) * own[s].bending) / EI),
          0,
        ],
        fromBeams,
        peakLevel: () => 1 - levels[fromBeams.indexOf(Math.max(...fromBeams)) + 1] / height,
      };
    }),
  };
}
