import { badInput } from '@spandrel/base';

export interface Server {
  /** The embedded server's may change when it is restarted. */
  readonly url: string;
  /** Completes "the database …" in a message. */
  place: string;
  release(): Promise<void>;
}

/** A server that someone else runs. No message quotes its URL, which may hold a password. */
export function externalServer(url: string): Server {
  // A Unix socket's URL may have a user but no host, which only Postgres allows.
  const standard = url.replace('@/', '@localhost/');
  const parsed = /^postgres(ql)?:\/\//.test(url) && URL.canParse(standard) ? new URL(standard) : undefined;
  // A raw "/", "?" or "#" in a password would pass for the end of the host.
  if (!parsed || parsed.hash || parsed.pathname.includes('@') || /^\?[^=]*@/.test(parsed.search)) {
    throw badInput(
      'DATABASE_URL must look like postgresql://USER:PASSWORD@HOST:PORT/DATABASE, with any of "/?#%" in the password percent-encoded.',
    );
  }
  const host = parsed.searchParams.get('host') ?? (parsed.host || 'localhost');
  return { url, place: `at ${host}${parsed.pathname}`, release: async () => undefined };
}
