import { expectClose } from '@spandrel/testing';
import { pierSection, solveCoupling } from '@spandrel/walls';
import { expect, test } from 'vitest';
import { exampleRows, runExample } from './runExample';

test("fox.yaml's first row is the paper's table 1 within 5 %", async () => {
  const rows = await exampleRows('fox');
  expect(rows.map(({ status }) => status)).toEqual(['ok', 'ok', 'ok', 'ok']);
  const printed = {
    designDisplacement: 0.468,
    designBaseShear: 2230,
    designMoment: 54_900,
    systemDuctility: 4.92,
    initialPeriod: 2.2,
    effectivePeriod: 5.68,
  };
  for (const name in printed) expectClose(rows[0][name], printed[name], 0.05, { label: name });
});

test('fox-nrha.yaml shakes the wall that fox.yaml designs, with the steel, hinge and shear stiffness of ddbd', async () => {
  const [design] = await exampleRows('fox');
  const variants = await runExample('fox-nrha', { 'hazard/records': [{ synthetic: 1, seed: 1 }] });
  expect(variants).toHaveLength(4);
  for (const {
    rows: [row],
    results,
  } of variants) {
    const { building, options } = results.find(({ analysis }) => analysis === 'nrha').input;
    for (const storey of [0, 9]) {
      for (const pier of [0, 1])
        expectClose(pierSection(building, storey, pier).steel, design.designPierSteel, 1e-12);
      expectClose(solveCoupling(building).strengths[0][storey], design.designBeamShear, 1e-12);
    }
    expect(building.floorMasses[0]).toBe(230);
    expectClose(options.hingeLength, design.plasticHingeLength, 0.005);
    expectClose(options.shearStiffness, design.crackedShearStiffness, 0.02);
    expect(row.status).toBe('ok');
    expect(row.dcmMargin).toBeLessThan(1);
  }
});
