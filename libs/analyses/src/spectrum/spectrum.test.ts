import { GRAVITY } from '@spandrel/base';
import { analyse, expectClose } from '@spandrel/testing';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { modeCorrelation } from './combineModes';

const flat = {
  code: 'site',
  points: [
    [0, 0.8],
    [20, 0.8],
  ],
};
const E = 30e6;
const common = {
  storeyHeight: 4,
  floorMass: 300,
  n0: 0.03,
  rhoM: 0.06,
  fck: 36,
  concrete: { modulus: E / 1000 },
};
const pier = { shape: 'rectangular', length: 3, thickness: 0.3 };

function outputs(design, options = {}, spectrum = flat) {
  const outcome = analyse('spectrum', { ...common, ...design }, { options, spectrum });
  expect(outcome.reason).toBe('');
  return outcome.outputs;
}

test("modes' correlation is that of Chopra's figure 13.7.1", () => {
  expect(modeCorrelation(1, 0.05)).toBeCloseTo(1, 12);
  // At 5 %, it falls to 0.1 where the frequencies are 1.35 apart.
  for (const ratio of [1.35, 1 / 1.35]) expect(modeCorrelation(ratio, 0.05)).toBeCloseTo(0.1, 2);
});

test.each([
  [{}, 0.5, 0.4],
  [{ stiffness: 'aci318-19' }, 0.35, 0.4],
  [{ stiffness: 'ec8', pierStiffness: 1, reduction: 4 }, 1, 0.2],
])('a one-storey cantilever is one oscillator: %j', (options, bending, shear) => {
  const found = outputs({ storeys: 1, piers: 1, pier }, options);
  const force = 300 * 0.8 * GRAVITY;
  const sway = force * (4 ** 3 / (3 * bending * E * ((0.3 * 3 ** 3) / 12)) + 4 / (shear * E * 0.9));
  const reduced = force / (options.reduction ?? 1);
  expectClose(found.spectrumShear, reduced, 1e-9);
  expectClose(found.spectrumMoment, 4 * reduced, 1e-9);
  expectClose(found.spectrumWallStress, reduced / 0.9 / 6000, 1e-9);
  expectClose(found.spectrumDrift, sway / 4, 1e-9);
});

const wall = (from, to) => ({ from, to });
/** Four walls that stand apart, 3 m long and 5 m from the centre. */
const pinwheel = {
  storeys: 1,
  plan: {
    thickness: 0.3,
    floor: { length: 20, width: 20 },
    walls: {
      south: wall([-1.5, -5], [1.5, -5]),
      north: wall([-1.5, 5], [1.5, 5]),
      west: wall([-5, -1.5], [-5, 1.5]),
      east: wall([5, -1.5], [5, 1.5]),
    },
  },
};

test('a one-storey plan with its mass 5 % off centre is the closed form of two coupled modes', () => {
  // Over one wall's stiffness k, about the mass centre 1 m from the middle: 2, 2 × 1, and 4 × 25 + 2 × 1².
  const [sway, coupling, twist, gyration] = [2, 2, 102, (20 ** 2 + 20 ** 2) / 12];
  const [mean, product] = [(sway + twist / gyration) / 2, (sway * twist - coupling ** 2) / gyration];
  const modes = [-1, 1].map((sign) => {
    const root = mean + sign * Math.sqrt(mean ** 2 - product);
    const turn = (root - sway) / coupling;
    const share = 1 / (1 + gyration * turn ** 2);
    // The shear of the base, and of the walls at 6 m and −4 m from the mass centre, over m Sa g.
    return {
      root,
      forces: [share, (share * (1 + 6 * turn)) / root, (share * (1 - 4 * turn)) / root],
      across: (share * 5 * turn) / root,
    };
  });
  const rho = modeCorrelation(Math.sqrt(modes[0].root / modes[1].root), 0.05);
  const cqc = (a, b) => 300 * 0.8 * GRAVITY * Math.sqrt(a * a + 2 * rho * a * b + b * b);
  const [base, ...walls] = [0, 1, 2].map((i) => cqc(modes[0].forces[i], modes[1].forces[i]));
  const across = cqc(modes[0].across, modes[1].across);

  const found = outputs(pinwheel);
  expectClose(found.spectrumShearX, base, 1e-6);
  expectClose(found.spectrumShearY, base, 1e-6);
  expectClose(found.spectrumWallStress, (Math.max(...walls) + 0.3 * across) / 0.9 / 6000, 1e-6);
  const srss = outputs(pinwheel, { directions: 'srss' });
  expectClose(srss.spectrumWallStress, Math.hypot(Math.max(...walls), across) / 0.9 / 6000, 1e-6);
});

test('coupled walls give the same in plan as in a row', () => {
  const shared = { storeys: 12, beam: { depth: 0.8, strength: 400 } };
  const row = outputs({ ...shared, floorMass: 150, pier, beam: { ...shared.beam, span: 2 } });
  const coupled = (y) => ({ ...wall([-4, y], [4, y]), doors: [{ at: 4, width: 2 }] });
  const walls = {
    south: coupled(-5),
    north: coupled(5),
    west: wall([-9, -4], [-9, 4]),
    east: wall([9, -4], [9, 4]),
  };
  const plan = outputs({ ...shared, plan: { ...pinwheel.plan, walls } }, { eccentricity: 0, modes: 36 });
  expectClose(plan.spectrumShearX, 2 * row.spectrumShear, 0.02);
  expectClose(plan.spectrumMomentX, 2 * row.spectrumMoment, 0.02);
  expectClose(plan.spectrumDisplacementX, row.spectrumDisplacement, 0.04);
  expectClose(plan.spectrumBeamShear, row.spectrumBeamShear, 0.04);
});

test('too few modes get a remark, and what a row of piers cannot take is refused', () => {
  const design = { preset: 'CW12-30' };
  expect(analyse('spectrum', design, { options: { modes: 1 }, spectrum: flat }).reason).toMatch(
    /only 6\d % of the mass/,
  );
  expect(() => analyse('spectrum', design)).toThrow('needs hazard.spectrum');
  expect(() => analyse('spectrum', design, { options: { eccentricity: 0.1 }, spectrum: flat })).toThrow(
    'no effect',
  );
});

test.runIf(process.env.OPENSEES)("coupled walls agree with OpenSees's own response spectrum analysis", () => {
  const folder = mkdtempSync(join(tmpdir(), 'spectrum-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const points = [
    [0, 0.4],
    [0.1, 1],
    [0.5, 1],
    [1, 0.5],
    [5, 0.1],
  ];
  writeFileSync(
    join(folder, 'modal.tcl'),
    `model basic -ndm 2 -ndf 3
    geomTransf Linear 1
    geomTransf Linear 2 -jntOffset 1.5 0 -1.5 0
    for {set s 0} {$s <= 10} {incr s} {
      foreach {p x} {100 0 200 5} {
        node [expr $p + $s] $x [expr 4 * $s]
        if {$s == 0} { fix $p 1 1 1; continue }
        mass [expr $p + $s] 150 0 0
        element ElasticTimoshenkoBeam [expr $p + $s] [expr $p + $s - 1] [expr $p + $s] ${E} ${0.4 * E} 0.9 ${0.5 * 0.675} 0.9 1
      }
      if {$s > 0} { element elasticBeamColumn $s [expr 100 + $s] [expr 200 + $s] 0.24 ${E} ${0.15 * 0.0128} 2 }
    }
    timeSeries Path 1 -time {${points.map(([period]) => period).join(' ')}} -values {${points.map(([, sa]) => sa).join(' ')}} -factor ${GRAVITY}
    constraints Plain; numberer RCM; system BandGeneral; test NormUnbalance 1e-6 5; algorithm Linear; integrator LoadControl 0; analysis Static
    set roots [eigen -fullGenLapack 8]
    modalProperties
    set out [open modes.txt w]
    for {set n 1} {$n <= 8} {incr n} {
      responseSpectrumAnalysis 1 1 -mode $n
      set row [list [lindex $roots [expr $n - 1]] [expr [nodeDisp 110 1]] [expr [lindex [eleForce 101] 0] + [lindex [eleForce 201] 0]]]
      for {set s 1} {$s <= 10} {incr s} { lappend row [lindex [eleForce $s] 1] }
      puts $out $row
    }
    close $out`,
  );
  execFileSync(process.env.OPENSEES, ['modal.tcl'], { cwd: folder, stdio: 'pipe' });
  const rows = readFileSync(join(folder, 'modes.txt'), 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.split(' ').map(Number));
  const cqc = (column) =>
    Math.sqrt(
      rows
        .flatMap((a) =>
          rows.map((b) => modeCorrelation(Math.sqrt(a[0] / b[0]), 0.05) * a[column] * b[column]),
        )
        .reduce((sum, term) => sum + term),
    );
  const found = outputs(
    { storeys: 10, pier, beam: { depth: 0.8, span: 2, strength: 400 } },
    {},
    { code: 'site', points },
  );
  expectClose(found.spectrumDisplacement, cqc(1), 1e-4);
  expectClose(found.spectrumShear, cqc(2), 1e-4);
  expectClose(found.spectrumBeamShear, Math.max(...rows[0].slice(3).map((_, floor) => cqc(3 + floor))), 1e-4);
});
