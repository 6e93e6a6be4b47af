// Runs the *.suite.ts files of this folder inside VS Code, and reports each of their tests here under its own name.
import { Suite, Test } from 'mocha';
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { RUN_MS, runInExtensionHost } from '../support/host-launcher';
import type { HostResult } from '../support/host-runner';
import { ATTEMPTS, withRetries } from '../support/retries';

function chosenFiles(): string[] {
  if (process.env.SOPA_HOST_FILES) return JSON.parse(process.env.SOPA_HOST_FILES) as string[];
  const names = readdirSync(__dirname).filter((name) => name.endsWith('.suite.ts'));
  return names.map((name) => join(__dirname, name));
}

function report(parent: Suite, { titles, state, error }: HostResult): void {
  const suiteTitle = titles.slice(0, -1).join(' ');
  const suite = parent.suites.find(({ title }) => title === suiteTitle) ?? Suite.create(parent, suiteTitle);
  const replay = (): void => assert.ok(state === 'passed', error);
  suite.addTest(new Test(titles[titles.length - 1], state === 'pending' ? undefined : replay));
}

describe('the extension host', function () {
  it('runs its suites', async () => {
    const grep = process.env.SOPA_HOST_GREP ?? '';
    const results = await withRetries('the host suites', async (attempt) => {
      const all = await runInExtensionHost(chosenFiles(), grep);
      const failures = all.filter(({ state }) => state === 'failed');
      if (failures.length === 0 || attempt === ATTEMPTS) return all;
      throw new Error(failures.map(({ titles, error }) => `${titles.join(' ')}: ${error}`).join('\n'));
    });
    assert.ok(grep || results.length > 0, 'no test ran');
    for (const result of results) report(this, result);
  })
    .timeout(ATTEMPTS * 2 * RUN_MS)
    .slow(RUN_MS);
});
