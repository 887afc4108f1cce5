import { execFileSync } from 'node:child_process';
import { mkdir, truncate, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test as base } from '../../support/fixtures.js';
import { ADMIN_PASSWORD, startSite } from '../../support/site.js';
import { workbook } from '../../support/workbook.js';

const ORDER = 30;
const MEGABYTE = 2 ** 20;

const test = base.extend({
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const site = await startSite({
        env: { QUASIGRID_ADMIN_PASSWORD: ADMIN_PASSWORD, QUASIGRID_PRACTICE_STOCK: 'false' },
        javaOptions: ['-Xmx256m', '-XX:+UseSerialGC'],
      });
      await use(site);
      await site.stop();
    },
    { timeout: 200_000 },
  ],
  baseURL: ({ site }, use) => use(site.url),
});

/** Rows of different open puzzles of the largest order, with their solutions: the most that an import must remember. */
function csv(first, count, note) {
  const lines = [...Array(ORDER).keys()];
  const solution = lines.map((row) => lines.map((col) => ((row + col) % ORDER) + 1));
  const rows = Array.from({ length: count }, (_, index) => {
    const givens = solution.map((values, row) =>
      values.map((value, col) => (row === col || (row === 0 && ((first + index) >> (col - 1)) & 1) ? 0 : value)),
    );
    return `open,"${JSON.stringify(givens)}","${JSON.stringify(solution)}",${note}\n`;
  });
  return `kind,givens,solution,note\n${rows.join('')}`;
}

test('with a heap of 256 MB, the largest files are imported and larger ones are refused in our own words', async ({
  page,
  site,
  consoleErrors,
}, testInfo) => {
  test.setTimeout(300_000);
  const { request } = page;
  await request.post('/api/session', { data: { name: 'admin', password: ADMIN_PASSWORD } });
  const choose = async (file) => {
    await page.goto('/admin/packs/import');
    await page.getByLabel('Files').setInputFiles(file);
  };
  const offered = async (file) => {
    await choose(file);
    await page.getByRole('button', { name: 'Import' }).click({ timeout: 120_000 });
    await page.waitForURL(/\/admin\/packs\/\d+$/, { timeout: 120_000 });
    const pack = `/api${new URL(page.url()).pathname}`;
    return (await (await request.post(`${pack}/cancel`, { data: {} })).json()).count;
  };

  const large = testInfo.outputPath('large.csv');
  const text = csv(0, 10_000, 'Ж'.repeat(420));
  expect(Buffer.byteLength(text)).toBeGreaterThan(55 * MEGABYTE);
  await writeFile(large, text);
  expect(await offered(large)).toBe(10_000);

  const [six, zip] = [testInfo.outputPath('six'), testInfo.outputPath('six.zip')];
  await mkdir(six);
  for (let file = 0; file < 6; file++)
    await writeFile(join(six, `${file}.csv`), csv(100 * file, 100, 'x'.repeat(400_000)));
  execFileSync(process.env.JAVA_HOME ? join(process.env.JAVA_HOME, 'bin', 'jar') : 'jar', [
    '--create',
    '--no-manifest',
    '--file',
    zip,
    '-C',
    six,
    '.',
  ]);
  expect(await offered(zip)).toBe(600);

  const data = workbook(['1,\n,'], { paddingMegabytes: 300 });
  for (const route of ['/api/solve', '/api/admin/packs/import']) {
    const answer = await request.post(route, { data, headers: { 'Content-Type': 'application/octet-stream' } });
    expect((await answer.json()).detail).toContain('unpacks to more than the limit of 16 MB');
  }

  await truncate(large, 70 * MEGABYTE);
  await choose(large);
  await expect(page.getByLabel('Files')).toHaveJSProperty(
    'validationMessage',
    'These files take 70 MB, and the limit is 60 MB.',
  );
  consoleErrors.allow(/status of 413/);
  // This skips the page's own check.
  await page.getByLabel('Files').evaluate((input) => input.form.submit());
  await expect(page.getByText('The request is too large: the limit here is 60 MB.')).toBeVisible({ timeout: 60_000 });
  expect(site.output).not.toContain('OutOfMemoryError');
});
