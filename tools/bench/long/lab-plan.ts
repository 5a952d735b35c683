// The laboratory wall TUB as a plan: the rows of its table in docs/validation.md.
import { withShared } from '@spandrel/testing';
import { replayInPlan, TUB_CYCLES } from '../../../tests/laboratory/wallInPlan';

export default function labPlan(): void {
  if (!withShared) return console.log('The laboratory data are not here, so nothing was run.');
  for (const options of [{}, { hardening: 0.0055 }]) {
    console.log(`Departures from the rules: ${JSON.stringify(options)}`);
    for (const cycle of Object.keys(TUB_CYCLES) as (keyof typeof TUB_CYCLES)[])
      for (const { direction, measured, computed } of replayInPlan(cycle, options)) {
        const cells = [
          ...[measured, computed].map(({ peaks }) => peaks.map(Math.round).join(', ')),
          computed.peaks.map((peak, i) => (peak / measured.peaks[i]).toFixed(2)).join(', '),
          (computed.energy / measured.energy).toFixed(2),
        ];
        console.log(`| ${cycle} | ${direction} | ${cells.join(' | ')} |`);
      }
  }
}
