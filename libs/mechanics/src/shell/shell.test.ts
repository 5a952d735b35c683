import { expectClose } from '@spandrel/testing';
import { expect, test } from 'vitest';
import { planeAxes, pushShell, swayModes } from '..';
import { ElasticSection } from './sections/ElasticSection';
import { LayeredSection } from './sections/LayeredSection';
import { ShellStructure } from './ShellStructure';

const [E, NU, T] = [25e6, 0.2, 0.15];
const concrete = {
  modulus: E,
  poisson: NU,
  compressiveStrength: 25e3,
  tensileStrength: 3500,
  fractureEnergy: 0.13,
  crushingEnergy: 32,
};
const plain = { thickness: T, concrete, bars: [] };
const even = (length, parts) => Array.from({ length: parts + 1 }, (_, i) => (length * i) / parts);

/** A grid on two lists of lines, with each node's share of the area. */
function grid(normal, xs, ys, plate = plain) {
  const [a, b] = planeAxes(normal);
  const nodes = ys.flatMap((y) => xs.map((x) => [0, 0, 0].with(a, x).with(b, y)));
  const elements = ys.slice(1).flatMap((_, j) =>
    xs.slice(1).map((_, i) => {
      const first = j * xs.length + i;
      return { normal, plate, nodes: [first, first + 1, first + xs.length + 1, first + xs.length] };
    }),
  );
  const share = (lines, i) => ((lines[i + 1] ?? lines[i]) - (lines[i - 1] ?? lines[i])) / 2;
  return { nodes, elements, areas: ys.flatMap((_, j) => xs.map((_, i) => share(xs, i) * share(ys, j))) };
}

const sections = {
  elastic: ({ plate }) => new ElasticSection(plate),
  layered: (element, sides) => new LayeredSection(element, sides, 'shell'),
};

test.each([0, 1, 2].flatMap((normal) => Object.keys(sections).map((kind) => [kind, normal])))(
  'patch test: an uneven %s mesh with normal %i holds constant strain and curvature under any rigid motion',
  (kind, normal) => {
    const [a, b] = planeAxes(normal);
    const mesh = grid(normal, [0, 0.3, 1, 1.2], [0, 0.5, 0.65, 1]);
    const structure = new ShellStructure(mesh, { bending: true, fixed: () => false }, sections[kind]);
    const [ex, ey, gxy, kx, ky, kxy] = [2e-5, -3e-5, 1e-5, 2e-4, -1e-4, 3e-4];
    const field = {
      [a]: (x, y) => 1e-3 + ex * x + (gxy / 2 - 4e-4) * y,
      [b]: (x, y) => ey * y + (gxy / 2 + 4e-4) * x,
      [normal]: (x, y) => 2e-4 * x - (kx * x * x + ky * y * y + kxy * x * y) / 2,
      [3 + b]: (x, y) => -2e-4 + kx * x + (kxy * y) / 2,
      [3 + a]: (x, y) => -(ky * y + (kxy * x) / 2),
    };
    const displacements = new Float64Array(structure.size);
    for (const [freedom, value] of Object.entries(field))
      structure
        .vectorOf(
          Number(freedom),
          mesh.nodes.map((point) => value(point[a], point[b])),
        )
        .forEach((each, i) => (displacements[i] += each));
    const forces = new Float64Array(structure.size);
    structure.resist(displacements, forces);

    for (const node of [5, 6, 9, 10])
      for (let freedom = 0; freedom < 6; freedom++)
        expectClose(structure.valueAt(forces, node, freedom), 0, 1e-8, { scale: 1 });
    // Node 7 takes 0.325 m of the edge where x is largest.
    const stretch = (0.325 * E * T) / (1 - NU ** 2);
    expectClose(-structure.valueAt(forces, 7, a), stretch * (ex + NU * ey), 1e-8);
    expectClose(-structure.valueAt(forces, 7, b), (stretch * gxy * (1 - NU)) / 2, 1e-8);
    expectClose(-structure.valueAt(forces, 7, 3 + b), (stretch * T ** 2 * (kx + NU * ky)) / 12, 1e-8);
    expectClose(structure.valueAt(forces, 7, 3 + a), (stretch * T ** 2 * kxy * (1 - NU)) / 24, 1e-8);
  },
);

function expectSecondOrder(error) {
  const [coarse, middle, fine] = [4, 8, 16].map(error);
  expectClose(Math.log2(coarse / middle), 2, 0.1);
  expectClose(Math.log2(middle / fine), 2, 0.05);
}

test('the period of a thin, simply supported plate converges on Navier’s at second order', () => {
  const thickness = 0.002;
  const exact =
    1 / (Math.PI * (1 / 9 + 1 / 4) * Math.sqrt((E * thickness ** 3) / (12 * (1 - NU ** 2))) * 0.5);
  expectSecondOrder((parts) => {
    const mesh = grid(2, even(3, parts), even(2, parts), { ...plain, thickness });
    const fixed = (node, freedom) => {
      const [onX, onY] = [mesh.nodes[node][0] % 3 === 0, mesh.nodes[node][1] % 2 === 0];
      return [true, true, onX || onY, onX, onY][freedom];
    };
    const [{ period }] = swayModes(
      { mesh, restraints: { bending: true, fixed }, masses: mesh.areas, inertia: [2] },
      [2],
    );
    return period / exact - 1;
  });
});

test('a slender cantilever bends in its plane without locking, and converges on the beam’s period at second order', () => {
  const plate = { ...plain, concrete: { ...concrete, poisson: 0 } };
  const exact = ((2 * Math.PI) / 1.875104 ** 2) * 100 * Math.sqrt(0.02 / ((E * T * 0.02 ** 3) / 12));
  expectSecondOrder((parts) => {
    const mesh = grid(2, even(10, parts), [0, 0.02], plate);
    const restraints = { bending: false, fixed: (node) => mesh.nodes[node][0] === 0 };
    return swayModes({ mesh, restraints, masses: mesh.areas, inertia: [0, 1] }, [1])[0].period / exact - 1;
  });
});

const steel = { modulus: 2e8, yieldStrength: 4e5, ultimateStrength: 4e5, hardening: 0 };

/** A strip of wall 2 m high and 1 m wide, pushed at its top. */
function strip({ action, along, ratio, weight = 0, parts = 40, drift = 0.03 }) {
  const bars = [0, 2].map((axis) => ({ along: axis, ratio, offset: 0.045, steel }));
  const mesh = grid(1, even(2, parts), [0, 1], { ...plain, bars });
  const top = mesh.nodes.map(([, , z]) => (z === 2 ? 0.5 : 0));
  const tied = { along, nodes: top.flatMap((share, node) => (share ? [node] : [])) };
  const restraints = { fixed: (node) => mesh.nodes[node][2] === 0, tied };
  const weights = top.map((share) => share * weight + 1e-3);
  return [
    ...pushShell({
      mesh,
      action,
      restraints,
      weights,
      along,
      pattern: top,
      gauge: top,
      height: 2,
      drift,
      steps: 60,
    }),
  ];
}

test('a cantilever slab reaches its yield-line moment', () => {
  // Both layers yield in tension, 30 and 120 mm from the compressed face, against a block at fc.
  const force = 0.004 * T * 4e5;
  const moment = force * (T / 2 - force / 25e3 / 2);
  const steps = strip({ action: 'plate', along: 1, ratio: 0.004, drift: 0.04 });
  const yielded = steps.filter(({ drift }) => drift > 0.01).map(({ shear }) => shear);
  expectClose(Math.max(...yielded) * 2, moment, 0.03);
  expectClose(steps.at(-1).drift, 0.04, 1e-9);
});

test('a wall too heavily loaded says that it collapsed, and where', () => {
  expect(() => strip({ action: 'membrane', along: 0, ratio: 0.004, weight: 4500, parts: 4 })).toThrow(
    expect.objectContaining({
      code: 'collapsed',
      message: expect.stringMatching(/under gravity alone.*gives way at/),
    }),
  );
  expect(() => strip({ action: 'membrane', along: 0, ratio: 0.004, weight: 2500, parts: 4 })).toThrow(
    expect.objectContaining({
      code: 'collapsed',
      message: expect.stringMatching(/stopped at [\d.]+ % drift, after a peak/),
    }),
  );
});
