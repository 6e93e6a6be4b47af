// The files that are derived from the tables in src/ and the parts in manifest/.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { format, getFileInfo, resolveConfig } from 'prettier';
import { catalogue, type Code } from '../src/messages/catalogue';
import type { Json, JsonObject, Part } from './manifest/part';

export const root = join(__dirname, '..');
const GENERATED_KEYS = ['activationEvents', 'capabilities', 'contributes'];

/** Every file of manifest/ that exports a `part`, in order of name. */
function parts(): Part[] {
  const folder = join(__dirname, 'manifest');
  const load = createRequire(__filename);
  const modules = readdirSync(folder)
    .sort()
    .map((name) => load(join(folder, name)) as { part?: Part });
  return modules.flatMap(({ part }) => part ?? []);
}

function merge(first: Json | undefined, second: Json | undefined): Json | undefined {
  if (Array.isArray(first) && Array.isArray(second)) return [...(first as Json[]), ...(second as Json[])];
  if (!first || !second || typeof first !== 'object' || typeof second !== 'object') return second ?? first;
  const [a, b] = [first as JsonObject, second as JsonObject];
  return Object.fromEntries(Object.keys({ ...a, ...b }).map((key) => [key, merge(a[key], b[key])]));
}

function manifestFiles(all: Part[]): Record<string, string> {
  const written = Object.entries(JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')) as JsonObject);
  const base = Object.fromEntries(written.filter(([key]) => !GENERATED_KEYS.includes(key)));
  const manifest = JSON.stringify(all.map((part) => part.manifest).reduce<Json | undefined>(merge, base), null, 2);
  const codes = [...manifest.matchAll(/"%([\w.-]+)%"/g)].map((match) => match[1] as Code).sort();
  const texts = (column: number): string =>
    JSON.stringify(Object.fromEntries(codes.map((code) => [code, catalogue[code][column]])), null, 2);
  return { 'package.json': manifest, 'package.nls.json': texts(0), 'package.nls.pt-br.json': texts(1) };
}

function withSections(page: string, sections: Readonly<Record<string, string>>): string {
  const marked = /<!-- generated: ([\w-]+) -->[^]*?<!-- end -->/g;
  return page.replace(marked, (whole, name: string) =>
    name in sections ? `<!-- generated: ${name} -->\n\n${sections[name]}\n\n<!-- end -->` : whole,
  );
}

/** What each generated file should hold, by its path from the root. */
export async function generatedFiles(): Promise<Record<string, string>> {
  const all = parts();
  const files = manifestFiles(all);
  for (const part of all) {
    Object.assign(files, part.files);
    for (const [path, sections] of Object.entries(part.sections ?? {})) {
      files[path] = withSections(files[path] ?? readFileSync(join(root, path), 'utf8'), sections);
    }
  }
  for (const [path, content] of Object.entries(files)) {
    const filepath = join(root, path);
    if (!(await getFileInfo(filepath)).inferredParser) continue;
    files[path] = await format(content, { ...(await resolveConfig(filepath)), filepath });
  }
  return files;
}
