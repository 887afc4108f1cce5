// What the server does to a script before it sends it, for tests that read scripts from their source.
import { readdirSync, readFileSync } from 'node:fs';

const FOLDER = new URL('../../../src/main/resources/messages/en/', import.meta.url);

const english = new Map([['language.locale', 'en-GB']]);
for (const file of readdirSync(FOLDER, { recursive: true }).filter((name) => name.endsWith('.properties'))) {
  const text = readFileSync(new URL(file, FOLDER), 'utf8').replace(/\\\n\s*/g, '');
  for (const [, key, pattern] of text.matchAll(/^([\w.-]+)\s*=\s*(.*)/gm)) english.set(key, pattern);
}

/** The script with English in place of its keys. */
export const inEnglish = (script) =>
  script.replace(/(?<![\w.$])t\(\s*'([\w.-]+)'\s*([,)])/g, (_, key, next) => {
    if (!english.has(key)) throw new Error(`There is no message ${key}.`);
    const literal = JSON.stringify(english.get(key));
    return next === ')' ? literal : `t(${literal},`;
  });

/** A hook of Node's module loader, which register-messages.js installs. */
export async function load(url, context, nextLoad) {
  const loaded = await nextLoad(url, context);
  return url.includes('/frontend/src/js/') ? { ...loaded, source: inEnglish(String(loaded.source)) } : loaded;
}
