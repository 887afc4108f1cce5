import assert from 'node:assert/strict';
import { test } from 'node:test';
import { call } from '../../src/js/core/play/api.js';

for (const [sender, body] of [
  ['site', '{"detail": "Busy."}'],
  ['proxy', '<h1>Busy</h1>'],
]) {
  test(`a route is not asked again until the ${sender}’s Retry-After has passed, and other routes are`, async (t) => {
    let now = 0;
    t.mock.method(performance, 'now', () => now);
    const { mock } = t.mock.method(
      globalThis,
      'fetch',
      async () => new Response(body, { status: 503, headers: { 'Retry-After': '5' } }),
    );
    assert.equal((await call(`${sender}/hint`, {})).retryMillis, 5000);
    now = 4000;
    assert.equal((await call(`${sender}/hint`, {})).retryMillis, 1000);
    await call(`${sender}/moves`, {});
    now = 5000;
    await call(`${sender}/hint`, {});
    assert.deepEqual(
      mock.calls.map((made) => made.arguments[0].split('/').at(-1)),
      ['hint', 'moves', 'hint'],
    );
  });
}
