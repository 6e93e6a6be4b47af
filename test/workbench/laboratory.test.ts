import assert from 'node:assert/strict';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { eventually } from '../support/files';
import { samples } from '../support/project';
import { workbenchTest } from '../support/workbench';

describe('the laboratory in the workbench', () => {
  workbenchTest(
    'finds the lost update, and debugs its seed in one click; and shows no Testing icon until there is a scenario',
    {
      files: Object.fromEntries(
        ['lab/lost-update.disk', '.vscode/launch.json'].map((path) => [path, readFileSync(join(samples, path))]),
      ),
      open: 'lab/lost-update.disk',
      settings: { 'sopa.laboratory.seeds': 100 },
    },
    async (bench) => {
      await bench.command('SOPA: Explore Seeds…');
      await bench.pick(/Lost update$/);
      const page = await bench.webview('.outcome');
      await bench.shows(page.locator('h1'), '2 outcomes in seeds 1 to 100');
      await page
        .locator('.outcome', { hasText: 'became 110' })
        .getByRole('button', { name: /^Debug Seed/ })
        .click();

      const timeline = await bench.webview('.chart[data-ticks]');
      await bench.shows(timeline.locator('.console .log'), /\(110\)[^]*\(110\)/);
      await bench.debug.stop();

      const icon = bench.page.locator('.activitybar [aria-label^="Testing"]');
      assert.equal(await icon.count(), 0);
      writeFileSync(join(bench.folder, 'mine.sopa.json'), '{ "format": 1 }');
      await bench.openFile('mine.sopa.json');
      await icon.first().waitFor();
    },
  );

  workbenchTest(
    'cancels an exploration, compares the policies, and runs the scenarios',
    { samples: true, open: 'lab/convoy.disk', settings: { 'sopa.laboratory.seeds': 1_000_000 } },
    async (bench) => {
      await bench.command('SOPA: Explore Seeds…');
      await bench.pick(/Convoy effect$/);
      const progress = await bench.notification('Explore: Convoy effect');
      await progress.getByRole('button', { name: 'Cancel' }).click();
      await progress.waitFor({ state: 'hidden' });

      await bench.command('SOPA: Compare Policies…');
      await bench.pick(/Convoy effect$/);
      await bench.shows('.quick-input-list .monaco-list-row', /Time slices.*under rr/);
      await bench.pick('All policies');
      const page = await bench.webview('.comparison .timelines svg');
      const rows = page.locator('.measures').first().locator('tbody tr');
      await eventually('a row for each policy', async () => (await rows.count()) === 5);
      assert.match((await rows.nth(1).textContent()) ?? '', /fcfs\s*Debug\s*447\.3\s*187\.5/);

      // The lessons' scenarios fail until a student has solved them.
      rmSync(join(bench.folder, 'lessons'), { recursive: true });
      await bench.command('Testing: Focus on Test Explorer View');
      await bench.shows('.test-explorer .monaco-list-row', /Producer and consumer/);
      await bench.command('Test: Run All Tests');
      const summary = bench.page.locator('.result-summary');
      await eventually('every scenario to pass', async () => /10\/10/.test(await summary.innerText()), 120_000);
    },
  );
});
