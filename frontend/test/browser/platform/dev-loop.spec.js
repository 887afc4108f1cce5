// ./run dev, on a copy of the checkout that the test is free to edit.
import { appendFileSync, cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { embeddedPostgres } from '../../../../bench/support/postgres.js';
import { expect } from '../../support/fixtures.js';
import { beginDaily, test } from '../../support/hosting.js';

const SOURCES = ['run', 'pom.xml', '.mvn', 'src/main', 'db-migrations', 'frontend/src'];
const RESTART = { timeout: 90_000 };

const routeReturning = (expression) => `package io.quasigrid.site;

@jakarta.ws.rs.Path("/greeting")
public class GreetingRoute {
    @jakarta.ws.rs.GET
    public String greeting() {
        return ${expression};
    }
}
`;

test.describe.configure({ timeout: 420_000 });

test('./run dev shows each edit, survives a compile error, and stops on Ctrl-C', async ({ launch, folder }) => {
  const copy = join(folder, 'checkout');
  for (const path of SOURCES)
    cpSync(new URL(`../../../../${path}`, import.meta.url), join(copy, path), { recursive: true });
  const route = join(copy, 'src/main/java/io/quasigrid/site/GreetingRoute.java');
  writeFileSync(route, routeReturning('"before the edit"'));

  // Detached, it leads a process group of its own, as a command in a terminal does.
  const site = await launch(
    {},
    { launcher: 'exec ./run dev', spawnOptions: { cwd: copy, shell: true, detached: true } },
  );
  const read = async (path) => (await fetch(site.url + path)).text();
  const databasePid = embeddedPostgres(site.data).pid;
  const { move, finishFrom } = await beginDaily(site.url);
  await move(0);
  expect(await read('/greeting')).toBe('before the edit');

  await test.step('a style and a script show on the next page load', async () => {
    const additions = {
      'css/core/site.css': '.edited { color: red; }\n',
      'js/core/site/theme.js': 'self.edited = true;\n',
    };
    for (const [name, line] of Object.entries(additions)) {
      const addressOnHomePage = async () => (await read('/')).match(`/assets/\\w+/${name}`)[0];
      const before = await addressOnHomePage();
      appendFileSync(join(copy, 'frontend/src', name), line);
      const after = await addressOnHomePage();
      expect(after, 'an address that no browser has cached').not.toBe(before);
      expect(await read(after)).toContain(line);
    }
    expect(await read('/service-worker.js')).not.toContain('importScripts');
  });

  await test.step('a template shows', async () => {
    const layout = join(copy, 'src/main/resources/templates/layout.html');
    writeFileSync(layout, readFileSync(layout, 'utf8').replace('</main>', '<p>An edited template</p></main>'));
    await expect.poll(() => read('/'), RESTART).toContain('An edited template');
  });

  await test.step('a compile error is shown, and the corrected Java runs', async () => {
    writeFileSync(route, routeReturning('misspeltName'));
    await expect.poll(() => read('/greeting'), RESTART).toContain('misspeltName');
    writeFileSync(route, routeReturning('"after the edit"'));
    await expect.poll(() => read('/greeting'), RESTART).toBe('after the edit');
  });

  await test.step('the database and the game outlive the restarts', async () => {
    expect(embeddedPostgres(site.data).pid).toBe(databasePid);
    expect((await finishFrom(1)).status).toBe('solved');
  });

  await test.step('Ctrl-C leaves no process behind', async () => {
    process.kill(-site.pid, 'SIGINT');
    await expect(() => expect(() => process.kill(-site.pid, 0)).toThrow('ESRCH')).toPass(RESTART);
    expect(existsSync(join(site.data, 'postgres', 'postmaster.pid'))).toBe(false);
  });
});
