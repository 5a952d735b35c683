import type { BeamPart, NonlinearModel } from '@spandrel/walls';
import { command, variables, type Statement } from './Language';
import { ModelWriter } from './ModelWriter';
import { writeSwaySpring, writeWall } from './writeWall';

const LINEAR = 1;

/** What the scripts' procedures measure. */
type Gauges = Record<'baseWalls' | 'walls' | 'diagonals' | 'hinges' | 'beams', number[][]>;

function writeBeamPart(writer: ModelWriter, part: BeamPart, gauges: Gauges): void {
  const ends = part.ends.map((end) => writer.arm(end));
  const [start, end] = part.ends.map(({ node, dx = 0, dy = 0 }) => ({ x: node.x + dx, y: node.y + dy }));
  const length = Math.hypot(end.x - start.x, end.y - start.y);
  if (part.type === 'truss') {
    const [tag] = part.parts.map(({ law, area }) =>
      writer.element('Truss', ...ends, area, writer.material(law), '-doRayleigh', 1),
    );
    if (part.isDiagonal) gauges.diagonals.push([tag, length]);
  } else if (part.type === 'link') {
    const { law, strength, yieldSlip, axial, bending } = part;
    const shear = writer.material({ ...law, strength, modulus: strength / yieldSlip });
    const springs = [writer.elastic(axial / length), shear, writer.elastic(bending / length)];
    writer.element('twoNodeLink', ...ends, '-mat', ...springs, '-dir', 1, 2, 3, '-doRayleigh');
  } else {
    const section = writer.next('section');
    const body = part.fibres.map(({ law, offset, area }) =>
      command('fiber', offset, 0, area, writer.material(law)),
    );
    writer.statements.push({ ...command('section', 'Fiber', section), body });
    // At the third points, a cubic's curvature depends on the nearer end's rotation alone.
    writer.add('beamIntegration', 'UserDefined', section, 2, section, section, 1 / 3, 2 / 3, 0.5, 0.5);
    const tag = writer.element('dispBeamColumn', ...ends, LINEAR, section);
    gauges.hinges.push([tag, Math.max(...part.fibres.map(({ offset }) => offset))]);
  }
}

/** The members, and the variables that say where to load and measure them. `pattern` is by freedom. */
export function writeModel(
  { nodes, storeys, mass, gravity }: NonlinearModel,
  pattern?: Float64Array,
): Statement[] {
  const writer = new ModelWriter();
  const gauges: Gauges = { baseWalls: [], walls: [], diagonals: [], hinges: [], beams: [] };
  writer.add('model', 'basic', '-ndm', 2, '-ndf', 3);
  writer.add('geomTransf', 'Linear', LINEAR);
  nodes[0].forEach((node, pier) => writer.addNode(node, pier, 0));
  storeys.forEach(({ segments, swayLoads, beams }, storey) => {
    writer.statements.push({ comment: `Storey ${storey + 1}` });
    for (const segment of segments) {
      const { bottom, top, pier } = segment;
      writer.addNode(top, pier, mass[top.freedoms[0]]);
      const wall = writeWall(writer, segment);
      gauges.walls.push(wall);
      if (bottom.y === 0) gauges.baseWalls.push([wall[0], bottom.x]);
      writeSwaySpring(writer, segment, swayLoads[pier]);
    }
    for (const { parts, ends } of beams) {
      for (const part of parts) writeBeamPart(writer, part, gauges);
      const [[left, leftArm], [right, rightArm]] = ends.map(({ node, dx = 0 }) => [writer.tagOf(node), dx]);
      const span = ends[1].node.x + rightArm - ends[0].node.x - leftArm;
      gauges.beams.push([left, leftArm, right, rightArm, span]);
    }
  });
  const loads = (forces: Float64Array, freedom: number): number[][] =>
    nodes
      .slice(1)
      .flatMap((floor) => floor.map((node) => [writer.tagOf(node), forces[node.freedoms[freedom]]]));
  return [
    ...writer.statements,
    { comment: 'Where to load, and what to measure' },
    ...variables({
      floors: nodes.slice(1).map((floor) => [floor[0].y, floor.map((node) => writer.tagOf(node))]),
      numberer: 'RCM',
      gravityLoads: loads(gravity, 1).map(([node, force]) => [node, 0, force, 0]),
      ...(pattern && { lateralLoads: loads(pattern, 0) }),
      ...gauges,
    }),
  ];
}
