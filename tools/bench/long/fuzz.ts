// Mutated records, zips, tables, expressions and study files. Each must be read or refused, soon and in bounded memory.
import process from 'node:process';
import { fuzz, TARGETS } from '../../../tests/records/fuzz';

/** Many inputs of about their own size, and fewer with long runs of one token, which show a cost that is not linear. */
const ROUNDS = [
  { count: 3000, longest: 1000 },
  { count: 300, longest: 200_000 },
];

export default async function fuzzAll(): Promise<void> {
  for (const target of Object.keys(TARGETS))
    for (const round of ROUNDS) {
      const count = round.count * (target === 'records' ? 4 : 1);
      const { read, refused, faults, slowest } = await fuzz(target, count, round.longest);
      console.log(
        `${count} ${target}, runs of up to ${round.longest} characters: ${read} read, ${refused} refused, ${faults.length} faults (target: 0); slowest ${slowest.seconds.toFixed(2)} s of CPU (seed ${slowest.seed}); peak ${(process.resourceUsage().maxRSS / 1024).toFixed(0)} MB`,
      );
      for (const fault of faults.slice(0, 5)) console.log(fault);
      if (faults.length > 0) process.exitCode = 1;
    }
}
