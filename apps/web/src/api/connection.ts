// Whether the server answers, so that a message about its absence ends when it is back.
import { Store } from '../state/Store';

export const NO_ANSWER = 'The server does not answer. Start it with “spandrel serve”, then try again.';

const RETRY_MILLISECONDS = 2000;

export const serverAway = new Store(false);

function watchForReturn(): void {
  setTimeout(
    () =>
      fetch('/icon.svg', { method: 'HEAD', cache: 'no-store' }).then(
        () => serverAway.set(false),
        watchForReturn,
      ),
    RETRY_MILLISECONDS,
  );
}

export function noteAbsence(): void {
  if (serverAway.get()) return;
  serverAway.set(true);
  watchForReturn();
}
