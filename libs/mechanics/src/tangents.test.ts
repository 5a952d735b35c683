// Each tangent against differences of the forces, after a random cyclic history.
import { seededRandom } from '@spandrel/base';
import { expectClose } from '@spandrel/testing';
import { expect, test } from 'vitest';
import { elasticBeam, KernelStepper, multipleVerticalLine, Structure, swaySpring, truss } from '.';
import * as at from './kernel/layout';

const concrete = { law: 'kent-park', strength: 4e4, peakStrain: 0.002, residual: 8e3, residualStrain: 0.008 };
const steel = {
  law: 'menegotto-pinto',
  strength: 5e5,
  modulus: 2e8,
  hardening: 0.01,
  r0: 20,
  c1: 0.925,
  c2: 0.15,
};
const foot = { x: 0, y: 0, freedoms: [-1, -1, -1] };
const top = { x: 0, y: 1, freedoms: [0, 1, 2] };
const arm = [{ node: foot }, { node: top, dx: 0.5, dy: 0.1 }];
const strips = [-1, 0.2, 0.9].flatMap((offset) => [
  { law: concrete, offset, area: 0.1 },
  { law: steel, offset, area: 0.01 },
]);

const elements = {
  concrete: truss(...arm, [{ law: concrete, area: 0.2 }]),
  steel: truss(...arm, [{ law: steel, area: 0.03 }]),
  wall: multipleVerticalLine(foot, top, { strips, shearRigidity: 1e6 }),
  beam: elasticBeam(...arm, { axial: 4e6, bending: 1e5, shear: 1e6 }),
  sway: swaySpring(foot, top, 1e6),
};
const axes = [0, 1, 2];

/** Both kinds give the forces and the stiffness at a trial displacement, and commit one. */
function plain(frame) {
  const structure = new Structure(frame);
  const respond = (displacement) => {
    structure.displacement.set(displacement);
    structure.respond();
    structure.assemble(0);
    const { stiffness, resistance } = structure;
    return {
      forces: [...resistance],
      stiffness: axes.map((i) => axes.map((j) => stiffness.values[stiffness.slot(i, j)])),
    };
  };
  return { respond, commit: () => structure.commit() };
}

function kernel(frame) {
  const damping = { modes: [], ratio: 0 };
  const { kernel, rows } = new KernelStepper({
    frame,
    staticLoad: frame.mass,
    damping,
    tolerance: Infinity,
    gauges: [],
  });
  const { code } = kernel;
  let [committed, trial] = [[0, 0, 0], []];
  const read = (axis, field) => kernel.single(rows.ofFreedom[axis] + field);
  const term = (i, j) =>
    i === j ? read(i, at.ROW_DIAGONAL) : read((i + 1) % 3 === j ? i : j, at.ROW_BESIDE);
  const respond = (displacement) => {
    trial = displacement;
    code.revert();
    axes.forEach((i) => kernel.setSingle(rows.ofFreedom[i] + at.ROW_CORRECTION, trial[i] - committed[i]));
    code.move(1);
    code.assemble(0, 0, 0);
    return {
      forces: axes.map((i) => read(i, at.ROW_RESISTANCE)),
      stiffness: axes.map((i) => axes.map((j) => term(i, j))),
    };
  };
  const commit = () => {
    code.commit();
    committed = trial;
  };
  return { respond, commit };
}

const cases = [plain, kernel].flatMap((solver) =>
  Object.keys(elements).map((name) => [solver.name, name, solver]),
);

test.each(cases)("the %s solver's tangent of %s", (_, name, solver) => {
  const random = seededRandom(1);
  const [nudge, scale] = [4e-6, 1e7];
  let checked = 0;
  for (let history = 0; history < 20; history++) {
    const { respond, commit } = solver({ mass: new Float64Array(3), elements: [elements[name]] });
    for (let step = 1; step <= 10; step++) {
      const displacement = axes.map(() => 0.002 * step * (random() - 0.5));
      for (const j of axes) {
        const [behind, ahead, here] = [-1, 1, 0].map((side) =>
          respond(displacement.with(j, displacement[j] + side * nudge)),
        );
        const atCorner = Math.abs(ahead.stiffness[j][j] - behind.stiffness[j][j]) > 0.01 * scale;
        if (atCorner) continue;
        checked++;
        for (const i of axes)
          expectClose(here.stiffness[i][j], (ahead.forces[i] - behind.forces[i]) / (2 * nudge), 3e-4, {
            scale,
          });
      }
      commit();
    }
  }
  expect(checked).toBeGreaterThan(550);
});
