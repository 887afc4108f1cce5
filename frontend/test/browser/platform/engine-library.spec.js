import { execFile } from 'node:child_process';
import { mkdir, mkdtemp, readdir, readFile, rm, symlink, writeFile } from 'node:fs/promises';
import { homedir, tmpdir } from 'node:os';
import { basename, delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, test } from '@playwright/test';

const ROOT = fileURLToPath(new URL('../../../..', import.meta.url));
const JAVA = process.env.JAVA_HOME ? join(process.env.JAVA_HOME, 'bin', 'java') : 'java';
const FAST_START = '-XX:TieredStopAtLevel=1 -XX:+UseSerialGC';

// The documented example never reaches Choco, whose dependencies the engine's POM trims.
const USES_CHOCO = `import io.quasigrid.engine.solve.*;
public class UsesChoco {
  public static void main(String[] args) {
    var square = io.quasigrid.engine.square.Square.empty(9);
    System.out.print(Completer.choco(square, Budget.ofIterations(100_000), 1).status());
  }
}`;

async function run(cwd, command, ...args) {
  const env = { ...process.env, MAVEN_OPTS: FAST_START };
  const { stdout } = await promisify(execFile)(command, args, { cwd, env }).catch((failure) => {
    throw new Error(failure.message + failure.stdout);
  });
  return stdout;
}

/** A Maven repository with everything that the user's has, but a place of its own for what the test installs. */
async function scratchRepository(folder) {
  const own = join(homedir(), '.m2', 'repository');
  for (const [path, apart] of [
    ['.', 'io'],
    ['io', 'quasigrid'],
  ]) {
    await mkdir(join(folder, path), { recursive: true });
    const names = await readdir(join(own, path)).catch(() => []);
    for (const name of names.filter((each) => each !== apart)) {
      await symlink(join(own, path, name), join(folder, path, name));
    }
  }
  return folder;
}

/** The plugins have the versions of Quasigrid's own build, so that nothing more is downloaded. */
function projectWith(dependency, ownPom) {
  const plugins = ['resources', 'compiler', 'dependency'].map((name) =>
    ownPom.match(new RegExp(`<artifactId>maven-${name}-plugin</artifactId>\\s*<version>.*</version>`)),
  );
  return `<project>
    <modelVersion>4.0.0</modelVersion>
    <groupId>example</groupId><artifactId>example</artifactId><version>1</version>
    <properties><maven.compiler.release>17</maven.compiler.release></properties>
    <dependencies>${dependency}</dependencies>
    <build><plugins>${plugins.map((plugin) => `<plugin>${plugin}</plugin>`).join('')}</plugins></build>
  </project>`;
}

test('a project outside the checkout builds the documented example against the installed engine, and runs it', async () => {
  test.setTimeout(300_000);
  const page = await readFile(join(ROOT, 'docs/programming.md'), 'utf8');
  const block = (language) => page.match(new RegExp(`\`\`\`${language}\\n([^]*?)\`\`\``))[1];
  const project = await mkdtemp(join(tmpdir(), 'quasigrid-example-'));
  try {
    const repository = await scratchRepository(join(project, 'repository'));
    const maven = (cwd, ...args) => run(cwd, 'mvn', '--batch-mode', `-Dmaven.repo.local=${repository}`, ...args);
    // Only the engine's two steps of "mvn install": the others would rebuild the site under the other tests.
    await maven(ROOT, 'antrun:run@engine', 'install:install-file@engine');

    await mkdir(join(project, 'src/main/java'), { recursive: true });
    await writeFile(join(project, 'src/main/java/Example.java'), block('java'));
    await writeFile(join(project, 'src/main/java/UsesChoco.java'), USES_CHOCO);
    const pom = await readFile(join(ROOT, 'pom.xml'), 'utf8');
    const [, version] = /<version>(.*?)<\/version>/.exec(pom);
    await writeFile(join(project, 'pom.xml'), projectWith(block('xml').replace('VERSION', version), pom));
    await maven(project, 'compile', 'dependency:build-classpath', '-Dmdep.outputFile=classpath');
    const classpath = await readFile(join(project, 'classpath'), 'utf8');
    const outputOf = (main) => run(project, JAVA, '-cp', `target/classes${delimiter}${classpath}`, main);
    expect(await outputOf('Example')).toBe(block('text'));
    expect(await outputOf('UsesChoco')).toBe('completed');

    const jars = classpath.split(delimiter);
    const engine = jars[0].replace(/\.jar$/, '');
    expect(jars.length).toBeLessThan(20);
    expect(jars.map((jar) => basename(jar)).join()).not.toMatch(/quarkus|postgres|jakarta/);
    expect(await readFile(`${engine}.jar`, 'latin1')).not.toMatch(/quasigrid\/(site|platform|cli)/);
    expect(await readFile(`${engine}-sources.jar`, 'latin1')).toContain('engine/solve/Completer.java');
    expect(await readFile(`${engine}-javadoc.jar`, 'latin1')).toContain('engine/solve/Completer.html');

    const enginePom = await readFile(`${engine}.pom`, 'utf8');
    const needed = [...enginePom.matchAll(/<dependency>\s*<groupId>(.*)<.*\s*<artifactId>(.*)<.*\s*<version>(.*)</g)];
    expect(needed.length).toBe(enginePom.split('<dependency>').length - 1);
    expect(await readdir(join(ROOT, 'target/quarkus-app/lib/main'))).toEqual(
      expect.arrayContaining(needed.map(([, group, name, version]) => `${group}.${name}-${version}.jar`)),
    );
  } finally {
    await rm(project, { recursive: true });
  }
});
