// A plan's members for OpenSees, and the variables that say where to load and measure them.
import { KPA_PER_MPA } from '@spandrel/base';
import {
  loadCentre,
  panelSection,
  swayWeights,
  vertexAreas,
  type PanelSegment,
  type Plan,
  type PlanLevel,
  type PlanModel,
  type PlanPoint,
} from '@spandrel/walls';
import { UNIT_VECTORS } from '../plan/PlanGauges';
import { variables, type Statement, type Value } from './Language';
import { ModelWriter } from './ModelWriter';

/** A level's vertices are numbered from a multiple of this. Its mass centre comes last, as modal damping needs. */
const LEVEL_TAGS = 10_000;

/** MVLEM_3D's thickness out of its plane, over the true one. Spandrel's panels have none. OpenSees ignores the spelling -thickMod. */
const OUT_OF_PLANE = 0.02;

interface Request {
  plan: Plan;
  model: PlanModel;
  /** MPa */
  fck: number;
  /** The direction in the plan that becomes OpenSees's x, since it leads a push along an axis only. */
  along?: PlanPoint;
  /** By freedom. */
  pattern?: Float64Array;
}

function writePanel(writer: ModelWriter, segment: PanelSegment, nodes: number[], thickness: number): number {
  const { strips, laws, shearStiffness, centre } = segment;
  // prettier-ignore
  return writer.element(
    'MVLEM_3D', ...nodes, strips.length,
    '-thick', ...strips.map(() => thickness),
    '-width', ...strips.map(({ area }) => area / thickness),
    '-rho', ...strips.map(({ area, steel }) => steel / area),
    '-matConcrete', ...strips.map(({ isBoundary }) => writer.material(isBoundary ? laws.tips : laws.concrete)),
    '-matSteel', ...strips.map(() => writer.material(laws.steel)),
    '-matShear', writer.elastic(shearStiffness), '-CoR', centre, '-ThickMod', OUT_OF_PLANE,
  );
}

export function writePlan({ plan, model, fck, along: [cos, sin] = [1, 0], pattern }: Request): Statement[] {
  const { storeys, floors, mass, gravity } = model;
  const writer = new ModelWriter();
  const turned = ([x, y]: number[]): PlanPoint => [cos * x + sin * y, cos * y - sin * x];
  const points = plan.vertices.map(turned);
  const firstTags = new Map<PlanLevel, number>();
  const vertexTag = (level: PlanLevel, vertex: number): number => Number(firstTags.get(level)) + vertex;
  const centreTag = (level: PlanLevel): number => vertexTag(level, LEVEL_TAGS - 2);

  function writeLevel(level: PlanLevel): void {
    firstTags.set(level, firstTags.size * LEVEL_TAGS + 1);
    const { height, sway } = level;
    const tags = points.map((_, vertex) => vertexTag(level, vertex));
    points.forEach((point, vertex) => writer.add('node', tags[vertex], ...point, height));
    const centre = centreTag(level);
    writer.add('node', centre, ...turned(plan.massCentre), height);
    if (height === 0) return [...tags, centre].forEach((tag) => writer.add('fix', tag, 1, 1, 1, 1, 1, 1));
    writer.add('fix', centre, 0, 0, 1, 1, 1, 0);
    writer.add('mass', centre, mass[sway[0]], mass[sway[1]], 0, 0, 0, mass[sway[2]]);
    writer.add('rigidDiaphragm', 3, centre, ...tags);
  }

  function writeSwaySprings([below, above]: [PlanLevel, PlanLevel], load: number): void {
    if (load === 0) return;
    const stiffness = -load / (above.height - below.height);
    const [ux, , twist] = floors[1].sway;
    const springs = [1, 1, mass[twist] / mass[ux]].map((factor) => writer.elastic(factor * stiffness));
    // OpenSees warns that these ends are apart, and then treats them as one point, which is what is wanted.
    writer.element(
      'zeroLength',
      centreTag(below),
      centreTag(above),
      '-mat',
      ...springs,
      '-dir',
      1,
      2,
      6,
      '-doRayleigh',
      1,
    );
  }

  const [panels, beams, basePanels]: Value[][] = [[], [], []];
  const origin = turned(loadCentre(plan));
  writer.add('model', 'basic', '-ndm', 3, '-ndf', 6);
  writeLevel(floors[0]);
  storeys.forEach(({ segments, beams: hinges, swayLoad }, storey) => {
    writer.statements.push({ comment: `Storey ${storey + 1}` });
    for (const segment of segments) {
      const [below, above] = segment.levels;
      if (!firstTags.has(above)) {
        writeLevel(above);
        writeSwaySprings(segment.levels, swayLoad);
      }
      const panel = plan.panels[segment.panel];
      const { a, b } = panel;
      const { thickness, length, area } = panelSection(plan, panel, storey);
      const nodes = [vertexTag(below, a), vertexTag(below, b), vertexTag(above, b), vertexTag(above, a)];
      const tag = writePanel(writer, segment, nodes, thickness);
      const perUnit = [0, 1].map(
        (axis) => (points[b][axis] - points[a][axis]) / (length * area * KPA_PER_MPA * Math.sqrt(fck)),
      );
      panels.push([plan.walls[panel.wall].name, tag, ...perUnit]);
      if (below.height === 0)
        basePanels.push([
          tag,
          ...[a, b].flatMap((vertex) => points[vertex].map((value, axis) => value - origin[axis])),
        ]);
    }
    const floor = floors[storey + 1];
    hinges.forEach(({ hinge, chordRotation: { freedoms, weights } }, door) => {
      const nodes = freedoms.map((freedom) => vertexTag(floor, floor.rises.indexOf(freedom)));
      beams.push([plan.doors[door].name, nodes, [...weights]]);
      if (hinge)
        writer.element(
          'twoNodeLink',
          nodes[1],
          nodes[2],
          '-mat',
          writer.hinge(hinge.law),
          '-dir',
          2,
          '-orient',
          0,
          0,
          1,
          '-doRayleigh',
        );
    });
  });

  const { x, y, length, width } = plan.floor;
  const areas = vertexAreas(plan);
  const edgeWeights = (along: PlanPoint): number[][] =>
    [swayWeights(plan, [x, y], along), swayWeights(plan, [x + length, y + width], along)].map((weights) => [
      ...turned(weights),
      weights[2],
    ]);
  const above = floors.slice(1);
  return [
    ...writer.statements,
    { comment: 'Where to load, and what to measure' },
    ...variables({
      numberer: 'Plain',
      floors: above.map((floor) => [
        floor.height,
        centreTag(floor),
        points.map((_, vertex) => vertexTag(floor, vertex)),
      ]),
      gravityLoads: above.flatMap((floor) =>
        floor.rises.map((freedom, vertex) => [vertexTag(floor, vertex), 0, 0, gravity[freedom], 0, 0, 0]),
      ),
      ...(pattern && {
        lateralLoads: above.map((floor) => [
          centreTag(floor),
          turned(floor.sway.map((freedom) => pattern[freedom]))[0],
        ]),
      }),
      areaShares: areas.map((area) => area / areas.reduce((sum, each) => sum + each)),
      edges: UNIT_VECTORS.flatMap((along, axis) =>
        edgeWeights(along).map((weights) => ['XY'[axis], ...weights]),
      ),
      panels,
      basePanels,
      beams,
    }),
  ];
}
