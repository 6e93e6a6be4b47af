import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { catalogue } from '../../src/messages/catalogue';
import { language, say, setLanguage } from '../../src/messages/say';
import { root } from '../support/project';

const TEXTS = join(root, 'src', 'messages', 'texts');
const entries: [string, readonly string[]][] = Object.entries(catalogue);

function sourcesIn(...folders: string[]) {
  const paths = folders.flatMap((folder) =>
    readdirSync(folder, { recursive: true }).map((name) => join(folder, String(name))),
  );
  return paths.filter((path) => path.endsWith('.ts')).map((path) => ({ path, text: readFileSync(path, 'utf8') }));
}

function codesWhere(isWrong: (texts: readonly string[], code: string) => boolean): string[] {
  return entries.filter(([code, texts]) => isWrong(texts, code)).map(([code]) => code);
}

describe('the catalogue of messages', () => {
  afterEach(() => setLanguage('en'));

  it('has each text in both languages, with the same arguments', () => {
    const names = (text: string) => [...new Set(text.match(/\{\w+\}/g))].sort().join();
    assert.deepEqual(
      codesWhere((texts) => texts.length !== 2 || texts.includes('') || names(texts[0]) !== names(texts[1])),
      [],
    );
  });

  it('has no English left in the Portuguese', () => {
    const words = (text: string) => text.replace(/\{\w+\}|`[^`]*`/g, '').match(/\b[a-z]{3,}\b/g) ?? [];
    const isCopied = ([english, portuguese]: readonly string[]) => english === portuguese && words(english).length > 1;
    const hasEnglish = (text: string) =>
      words(text).some((word) => ['the', 'and', 'with', 'that', 'was'].includes(word));
    assert.deepEqual(
      codesWhere((texts) => isCopied(texts) || hasEnglish(texts[1])),
      [],
    );
  });

  it('defines no code twice, where one text would hide the other', () => {
    const defined = sourcesIn(TEXTS).flatMap(({ text }) =>
      [...text.matchAll(/^ {2}'([^']+)': \[/gm)].map(([, code]) => code),
    );
    assert.deepEqual(defined.sort(), entries.map(([code]) => code).sort());
  });

  it('has no text that nothing shows', () => {
    const users = sourcesIn(...['src', 'webview', 'scripts'].map((folder) => join(root, folder)));
    const code = users
      .filter(({ path }) => !path.startsWith(TEXTS))
      .map(({ text }) => text)
      .join('\n');
    // A code may be put together, as in `reason.${reason}`.
    const families = [...code.matchAll(/`(\w+\.[\w.]*)\$\{/g)].map(([, start]) => start);
    assert.deepEqual(
      codesWhere((_, name) => !code.includes(`'${name}'`) && !families.some((start) => name.startsWith(start))),
      [],
    );
  });

  it('follows the tags of VS Code and of a locale', () => {
    const chosen = ['pt-br', 'pt_BR.UTF-8', 'pt', 'en-US', 'ptx', 'C', undefined].map(
      (tag) => (setLanguage(tag), language()),
    );
    assert.deepEqual(chosen, ['pt-BR', 'pt-BR', 'pt-BR', 'en', 'en', 'en', 'en']);
  });

  it("leaves braces and dollars in a user's text alone", () => {
    assert.equal(say('line.refused', { line: '{why} $&', why: 'no' }), 'The line {why} $& was refused: no.');
  });
});
