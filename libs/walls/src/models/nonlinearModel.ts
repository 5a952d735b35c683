// The planar model of a coupled core: fibre piers, and each floor's beams lumped into one diagonal truss.
import { count, measure } from '@spandrel/base';
import {
  chordOf,
  combine,
  multipleVerticalLine,
  swaySpring,
  truss,
  type Deformation,
  type Element,
  type End,
  type Frame,
  type Node,
} from '@spandrel/mechanics';
import type { z } from 'zod';
import { beamWidth, weightOf, type Building } from '../building/Building';
import { couplingOf, tieSteel, type Coupling } from '../building/coupling';
import { pierSection } from '../building/pierSection';
import { materialLaws, materialOptions, type Laws } from './materialLaws';
import { pierStrips } from './pierStrips';
import { skeletonOf, type Skeleton } from './skeleton';

export const nonlinearModelOptions = materialOptions.extend({
  flangeStrips: count('Strips through the flange', 50).default(2),
  legStrips: count('Strips along the legs', 200).default(10),
  shearStiffness: measure("Piers' shear modulus over Ec").positive().default(0.1),
  strutArea: measure("Concrete in a diagonal over the beam's width squared").min(0).default(0.1),
  pDelta: measure("Share of the floors' weight that acts through the sway").min(0).default(1),
});

type Options = z.output<typeof nonlinearModelOptions> & { criticalHeight: number };

/** The beams at the top of a storey. */
interface Beams {
  bars: Element[];
  diagonalStrains: Deformation[];
  chordRotation: Deformation;
}

interface Storey {
  piers: Element[];
  /** The strains of each pier's two outermost strips, which bound those of the rest. */
  edgeStrains: Deformation[];
  /** One for each bay, from the left. */
  beams: Beams[];
}

export interface NonlinearModel extends Frame, Skeleton {
  storeys: Storey[];
  /** kN, by freedom. */
  gravity: Float64Array;
}

function beamsOf(
  building: Building,
  {
    storey,
    floor: [left, right],
    coupling,
    laws,
    strutArea,
  }: { storey: number; floor: Node[]; coupling: Coupling; laws: Laws; strutArea: number },
): Beams {
  const { count, depth, barOffset, span } = building.beam;
  const { arm } = pierSection(building, storey);
  const ends = (from: number, to: number): [End, End] => [
    { node: left, dx: arm, dy: from * barOffset * depth },
    { node: right, dx: -arm, dy: to * barOffset * depth },
  ];
  const diagonals = [1, -1].map((side) =>
    truss(...ends(side, -side), [
      { law: laws.steel, area: coupling.diagonalSteel },
      { law: laws.confined, area: count * strutArea * beamWidth(building, storey) ** 2 },
    ]),
  );
  const ties = [1, -1].map((side) =>
    truss(...ends(side, side), [{ law: laws.steel, area: tieSteel(building, storey) }]),
  );
  return {
    bars: [...diagonals, ...ties],
    diagonalStrains: diagonals.map((diagonal) => diagonal.section.strain),
    chordRotation: combine([-1 / span, chordOf(...ends(0, 0)).slip]),
  };
}

function edgeStrainsOf({ section }: Element): Deformation[] {
  if (!section) return [];
  const offsets = section.fibres.map((fibre) => fibre.offset);
  return [Math.min(...offsets), Math.max(...offsets)].map((offset) =>
    combine([1, section.strain], [offset, section.curvature]),
  );
}

export function nonlinearModel(building: Building, options: Options): NonlinearModel {
  const { nodes, mass } = skeletonOf(building);
  const coupling = couplingOf(building);
  const laws = materialLaws(building, options);
  const storeys = building.storeyHeights.map((height, storey): Storey => {
    const [below, floor] = [nodes[storey], nodes[storey + 1]];
    const section = pierSection(building, storey);
    const strips = pierStrips(section, {
      ...options,
      laws,
      confined: below[0].y + height / 2 <= options.criticalHeight,
    });
    const piers = [1, -1].map((facing, pier) =>
      multipleVerticalLine(below[pier], floor[pier], {
        strips: strips.map((strip) => ({ ...strip, offset: facing * strip.offset })),
        shearRigidity: options.shearStiffness * building.concrete.modulus * section.shearArea,
      }),
    );
    return {
      piers,
      edgeStrains: piers.flatMap(edgeStrainsOf),
      beams: [beamsOf(building, { storey, floor, coupling, laws, strutArea: options.strutArea })],
    };
  });
  const sway = storeys.flatMap((_, storey) =>
    nodes[storey].map((node, pier) =>
      swaySpring(node, nodes[storey + 1][pier], (options.pDelta * weightOf(building, storey)) / 2),
    ),
  );
  const gravity = new Float64Array(mass.length);
  for (const node of nodes.slice(1).flat()) gravity[node.freedoms[1]] = -coupling.gravity / storeys.length;
  return {
    nodes,
    mass,
    gravity,
    storeys,
    elements: [
      ...storeys.flatMap(({ piers, beams }) => [...piers, ...beams.flatMap(({ bars }) => bars)]),
      ...sway,
    ],
  };
}
