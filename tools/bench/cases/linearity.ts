// The time of one response history at ten times the storeys, and at ten times the record's length.
import { nrhaSeconds, WORKED, workedMotion } from '../workedCase';

function report(what: string, small: number, large: number): void {
  console.log(
    `${what}: ${small.toFixed(3)} s and ${large.toFixed(3)} s, ${(large / small).toFixed(1)} times (target: about 10)`,
  );
}

export default function linearity(): void {
  const motion = workedMotion();
  // Without P-Δ or a limit on drift, so that every one of these stands to the end.
  const options = { pDelta: 0, collapseDrift: 10 };
  const [low, high] = [20, 200].map((storeys) =>
    nrhaSeconds({ ...WORKED, storeys, floorMass: 1500, pier: { thickness: 0.75 } }, { motion, options }),
  );
  report('20 and 200 storeys', low, high);

  const { dt, samples } = motion;
  const repeated = Float64Array.from({ length: 10 * samples.length }, (_, i) => samples[i % samples.length]);
  const [short, long] = [samples, repeated].map((samples) =>
    nrhaSeconds(WORKED, { motion: { dt, samples }, options }),
  );
  report('The record once and ten times over', short, long);
}
