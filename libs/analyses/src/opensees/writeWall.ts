import type { Segment } from '@spandrel/walls';
import type { ModelWriter } from './ModelWriter';

/** m; thin enough to carry nothing. */
const SPACER = 1e-12;
const NARROWEST = 1e-9;

interface Strip {
  width: number;
  slice?: Segment['slices'][number];
}

/** MVLEM lays its strips side by side, centred on its nodes. Spacers bring each one's middle to its slice's offset. */
function groupStrips(slices: Segment['slices']): Strip[] {
  const gaps = slices.slice(1).map(({ offset }, i) => offset - slices[i].offset);
  const widths = slices.map((_, i) =>
    Math.max(NARROWEST, Math.min(gaps[i - 1] ?? Infinity, gaps[i] ?? Infinity)),
  );
  const half = Math.max(...slices.map(({ offset }, i) => Math.abs(offset) + widths[i] / 2));
  const strips: Strip[] = [];
  let edge = -half;
  const spaceTo = (position: number): void => {
    if (position - edge < NARROWEST) return;
    strips.push({ width: position - edge });
    edge = position;
  };
  slices.forEach((slice, i) => {
    spaceTo(slice.offset - widths[i] / 2);
    strips.push({ width: widths[i], slice });
    edge += widths[i];
  });
  spaceTo(half);
  return strips;
}

/** Returns the element's tag, and the positions of its outermost real strips. */
export function writeWall(
  writer: ModelWriter,
  { bottom, top, slices, laws, shearRigidity, centre }: Segment,
): number[] {
  const strips = groupStrips(slices);
  // prettier-ignore
  const tag = writer.element(
    'MVLEM', 0, writer.tagOf(bottom), writer.tagOf(top), strips.length, centre,
    '-thick', ...strips.map(({ slice, width }) => (slice ? slice.area / width : SPACER)),
    '-width', ...strips.map(({ width }) => width),
    '-rho', ...strips.map(({ slice }) => (slice ? slice.steel / slice.area : 0)),
    '-matConcrete', ...strips.map(({ slice }) => writer.material(slice?.isTip ? laws.tips : laws.concrete)),
    '-matSteel', ...strips.map(() => writer.material(laws.steel)),
    '-matShear', writer.elastic(shearRigidity / (top.y - bottom.y)),
  );
  return [tag, strips.findIndex(({ slice }) => slice), strips.findLastIndex(({ slice }) => slice)];
}

/** The P-Δ spring lies between the top and a node beside it that sways with the bottom. */
export function writeSwaySpring(writer: ModelWriter, { bottom, top }: Segment, load: number): void {
  if (load === 0) return;
  const follower = writer.next('node');
  writer.add('node', follower, top.x, top.y);
  writer.add('fix', follower, Number(bottom.y === 0), 1, 1);
  if (bottom.y > 0) writer.add('equalDOF', writer.tagOf(bottom), follower, 1);
  const spring = writer.elastic(-load / (top.y - bottom.y));
  writer.element('zeroLength', follower, writer.tagOf(top), '-mat', spring, '-dir', 1, '-doRayleigh', 1);
}
