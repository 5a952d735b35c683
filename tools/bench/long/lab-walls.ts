// Computed over measured strength, for every complete wall of the ACI 445B table up to 1.5 times as high as long.
import { existsSync } from 'node:fs';
import { LAB_TABLE, labWalls, peakStrength } from '../../../tests/laboratory/lowWalls';

function summary(ratios: number[]): string {
  const mean = ratios.reduce((sum, ratio) => sum + ratio) / ratios.length;
  const variance = ratios.reduce((sum, ratio) => sum + (ratio - mean) ** 2, 0) / (ratios.length - 1);
  return `${ratios.length} walls: mean ${mean.toFixed(2)}, coefficient of variation ${((100 * Math.sqrt(variance)) / mean).toFixed(1)} %`;
}

export default function labWallStrength(): void {
  if (!existsSync(LAB_TABLE)) return console.log(`${LAB_TABLE} is not here, so nothing was run.`);
  const results = labWalls()
    .filter(({ slenderness }) => slenderness <= 1.5)
    .map(({ name, source, wall, measured }) => {
      const computed = peakStrength(wall);
      console.log(
        `${source} ${name}: ${computed.toFixed(0)} kN over ${measured.toFixed(0)} kN = ${(computed / measured).toFixed(2)}`,
      );
      return { source, ratio: computed / measured };
    });
  for (const source of new Set(results.map((result) => result.source)))
    console.log(
      `${source}, ${summary(results.filter((each) => each.source === source).map(({ ratio }) => ratio))}`,
    );
  console.log(`${summary(results.map(({ ratio }) => ratio))} (target: 0.9 to 1.1, and under 20 %)`);
}
