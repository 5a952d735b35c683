import pg from 'pg';

/** A connection that has been in use for this long makes the watchdog ask whether the server is still there. */
const PATIENCE_MILLISECONDS = 5000;
/** It asks twice, since this process may itself have been suspended during one try. */
const ANSWER_MILLISECONDS = 7500;

/**
 * Ends a pool's waits on a server that is frozen or cut off. A limit on each query would not do: one may rightly wait
 * for minutes, behind another command's lock.
 */
export class Watchdog {
  private readonly open = new Set<pg.Client>();
  private readonly waitingSince = new Map<unknown, number>();
  private timer?: NodeJS.Timeout;

  constructor(
    pool: pg.Pool,
    private readonly url: () => string,
  ) {
    pool.on('acquire', (client) => this.expect(client));
    pool.on('release', (_error, client) => this.waitingSince.delete(client));
  }

  /** Takes charge of a connection that has just been made. */
  adopt(client: pg.Client): void {
    this.open.add(client);
    this.expect(client);
    client.once('end', () => {
      this.open.delete(client);
      this.waitingSince.delete(client);
    });
  }

  /** Closing a connection waits for the server too. */
  expectGoodbyes(): void {
    for (const client of this.open) this.expect(client);
  }

  private expect(client: unknown): void {
    this.waitingSince.set(client, performance.now());
    this.lookLater();
  }

  private lookLater(): void {
    this.timer ??= setTimeout(() => void this.look(), PATIENCE_MILLISECONDS).unref();
  }

  private async look(): Promise<void> {
    const overdue = (): boolean =>
      [...this.waitingSince.values()].some(
        (since) => performance.now() - since > PATIENCE_MILLISECONDS - 100,
      );
    if (overdue() && (await this.isSilent()) && overdue() && (await this.isSilent()) && overdue())
      for (const { connection } of this.open)
        connection.stream.destroy(
          Object.assign(new Error('it has stopped answering'), { code: 'ETIMEDOUT' }),
        );
    this.timer = undefined;
    if (this.waitingSince.size > 0) this.lookLater();
  }

  /** A refusal by the server, such as of one connection too many, is an answer. */
  private async isSilent(): Promise<boolean> {
    const probe = new pg.Client({
      connectionString: this.url(),
      connectionTimeoutMillis: ANSWER_MILLISECONDS,
    });
    probe.on('error', () => undefined);
    try {
      await probe.connect();
      return false;
    } catch (error) {
      return /^timeout expired|E(HOST|NET)(UNREACH|DOWN)/.test((error as Error).message);
    } finally {
      void probe.end();
    }
  }
}
