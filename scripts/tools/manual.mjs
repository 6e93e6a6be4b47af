// The manual as it ships, for reading offline in VS Code. This file needs nothing installed.
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root } from './programs.mjs';

const [DOCS, MANUAL] = [join(root, 'docs'), join(root, 'dist', 'manual')];
const LINK = /(!?)\[([^\]]*)\]\(([^)\s]+)\)/g;
const SHIPPED = /^\.\.\/(sample-workspace|media)\b/;

/** Copies the pages and the pictures that they show. A link to the source, which does not ship, becomes plain text. */
export function copyManual() {
  rmSync(MANUAL, { recursive: true, force: true });
  mkdirSync(MANUAL, { recursive: true });
  for (const name of readdirSync(DOCS).filter((each) => each.endsWith('.md'))) {
    const page = readFileSync(join(DOCS, name), 'utf8').replace(LINK, (link, picture, words, target) => {
      if (target.startsWith('../')) return SHIPPED.test(target) ? `${picture}[${words}](../${target})` : words;
      if (picture) {
        mkdirSync(dirname(join(MANUAL, target)), { recursive: true });
        cpSync(join(DOCS, target), join(MANUAL, target));
      }
      return link;
    });
    writeFileSync(join(MANUAL, name), page);
  }
}
