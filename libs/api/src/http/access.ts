// Who may use the server: this machine's own pages and scripts, or anyone who has the token.
import type { FastifyReply, FastifyRequest } from 'fastify';
import { createHash, randomBytes, timingSafeEqual } from 'node:crypto';

const COOKIE = 'spandrel-token';

/** Whether a host's name or address can only mean this machine. */
function isLoopback(host: string): boolean {
  return /^(localhost|127(\.\d{1,3}){3}|::1|\[::1\])$/i.test(host);
}

/** The token that a server on a host asks for. Off loopback there always is one. */
export function tokenFor(host: string, chosen?: string): string | undefined {
  return chosen || (isLoopback(host) ? undefined : randomBytes(24).toString('base64url'));
}

function matches(given: unknown, token: string): boolean {
  const digest = (text: string): Buffer => createHash('sha256').update(text).digest();
  return typeof given === 'string' && timingSafeEqual(digest(given), digest(token));
}

function fromAnotherSite({ headers, routeOptions }: FastifyRequest): boolean {
  if (headers.origin !== undefined) return headers.origin.replace(/^https?:\/\//, '') !== headers.host;
  // Another site may link to a page, but not have the browser call the API.
  return Boolean(routeOptions.url?.startsWith('/api/')) && /-site$/.test(String(headers['sec-fetch-site']));
}

/** A hook that answers, in place of the routes, every request that must not reach them. */
export function checkAccess(
  token?: string,
): (request: FastifyRequest, reply: FastifyReply) => Promise<unknown> {
  const cookie = token && `${COOKIE}=${encodeURIComponent(token)}`;
  return async (request, reply) => {
    const refuse = (status: number, message: string): FastifyReply =>
      reply.code(status).type('text/plain; charset=utf-8').send(message);
    if (!request.host) return refuse(400, 'The request names no host.');
    if (fromAnotherSite(request)) return refuse(403, 'Requests from other sites are refused.');
    if (!token || !cookie) {
      // Refusing other host names stops DNS rebinding, by which another site's page could call this server.
      return isLoopback(request.hostname) ? undefined : refuse(403, 'Open the dashboard as localhost.');
    }
    if (request.method === 'GET' && matches((request.query as { token?: unknown }).token, token))
      return reply.header('set-cookie', `${cookie}; HttpOnly; SameSite=Lax; Path=/`).redirect('/');
    const { authorization, cookie: cookies = '' } = request.headers;
    if (
      matches(authorization, `Bearer ${token}`) ||
      cookies.split(/;\s*/).some((each) => matches(each, cookie))
    )
      return undefined;
    return refuse(401, 'This server asks for a token. Open the address that `spandrel serve` printed.');
  };
}
