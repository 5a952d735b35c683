import { expect, test } from 'vitest';
import { tokenFor } from './access';

test('any address but loopback has a token', () => {
  for (const host of ['127.0.0.1', 'localhost', '::1']) expect(tokenFor(host)).toBeUndefined();
  for (const host of ['0.0.0.0', '::', '192.0.2.1', 'localhost.example'])
    expect(tokenFor(host, '')).toHaveLength(32);
  expect(tokenFor('::')).not.toBe(tokenFor('::'));
});
