import type { Pace, Progress } from '@spandrel/store';
import process from 'node:process';
import { formatDuration, formatNumber } from './format';

const LOG_MILLISECONDS = 2000;

/** Shows progress on standard error: on one line in a terminal, and now and then in a log. */
export function progressLine(): {
  update(progress: Progress & Pace): void;
  say(message: string): void;
  clear(): void;
} {
  const { stderr } = process;
  let logged = -Infinity;
  const clear = (): void => void (stderr.isTTY && stderr.write('\r\x1b[K'));
  return {
    clear,
    say(message) {
      clear();
      console.error(message);
    },
    update({ done, total, pending, rate, secondsLeft }) {
      if (pending === 0 || (!stderr.isTTY && performance.now() - logged < LOG_MILLISECONDS)) return;
      logged = performance.now();
      const left = secondsLeft === undefined ? 'starting' : `${formatDuration(secondsLeft)} left`;
      clear();
      stderr.write(
        `${formatNumber(done)}/${formatNumber(total)} analyses, ${rate.toFixed(1)} a second, ${left}${stderr.isTTY ? '' : '\n'}`,
      );
    },
  };
}
