import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { eventually } from '../support/files';
import { workbenchTest } from '../support/workbench';

describe('the timeline in the real workbench', () => {
  workbenchTest(
    'draws a run, takes the debugger about in it, and stays when it ends',
    { samples: true, files: { 'jobs.csv': 'job,arrival,burst\nA,0,7\nB,2,3\n' }, open: 'round-robin.disk' },
    async (bench) => {
      await bench.debug.start('Round-robin from the textbook');
      let frame = await bench.webview('.chart[data-ticks]');
      const isAt = (tick: number) => frame.locator(`.chart[data-cursor="${tick}"]`).isVisible();
      await bench.shows(frame.locator('.notice'), /Nothing can happen/);
      await eventually('the last tick', () => isAt(32));

      // Tick 7 is P2's second instruction.
      const lines = readFileSync(join(bench.folder, 'round-robin.disk'), 'utf8').split('\n');
      const second = lines.indexOf('// Short') + 3;
      // A stop that is still on its way takes the focus from the field, which then forgets what was typed.
      const goTo = (tick: number): Promise<void> => {
        const type = async (): Promise<void> => {
          await frame.getByRole('spinbutton').click();
          await frame.getByRole('spinbutton').fill(String(tick));
          await frame.getByRole('spinbutton').press('Enter');
        };
        return bench.repeat(`tick ${tick}`, type, () => isAt(tick));
      };
      // A key is dropped if it comes in the instant in which VS Code hands the focus back to the page.
      const press = (key: string, tick: number): Promise<void> =>
        bench.repeat(
          `${key} to reach tick ${tick}`,
          () => bench.page.keyboard.press(key),
          () => isAt(tick),
        );
      await goTo(7);
      await bench.debug.stoppedAt(second);
      await bench.shows(frame.locator('.machine'), /Ready queue\s*P3\s*P1/);

      // The keys stay with the timeline through a stop.
      await frame.locator('.chart').click({ position: { x: 20, y: 10 } });
      for (const [key, tick] of [
        ['.', 8],
        [',', 7],
      ] as const) {
        await press(key, tick);
        await bench.debug.stoppedAt(second + tick - 7);
      }

      // Also those that come while VS Code is moving the keyboard to the editor.
      for (let round = 0; round < 12; round++) await bench.page.keyboard.type('.,f0', { delay: 15 });
      await goTo(3);
      assert.equal(await bench.page.locator('.tab.dirty').count(), 0);
      assert.equal(await bench.page.locator('.editor-group-container.locked').count(), 0);

      // A click gives the editor its keys.
      await bench.editor('round-robin.disk').locator('.view-line').nth(3).click();
      await bench.repeat(
        'a key to reach the image',
        () => bench.page.keyboard.type(' '),
        () => bench.page.locator('.tab.dirty').count(),
      );
      await bench.command('File: Revert File');

      // A file that is opened from the timeline does not cover it.
      await frame.locator('.chart').click({ position: { x: 20, y: 10 } });
      await bench.openFile('first.disk');
      await bench.shows(bench.page.locator('.editor-group-container').first().locator('.tab'), /^first/);

      await bench.debug.stop();
      await bench.shows(frame.locator('.notice'), /The run is over/);
      await bench.page.locator('.tab', { hasText: 'Timeline' }).click({ button: 'middle' });
      await eventually('the panel to close', () => frame.isDetached());
      await bench.command('SOPA: Show Timeline');
      frame = await bench.webview('.chart[data-ticks="32"]');
      await bench.shows(frame.locator('.notice'), /The run is over/);
      // A job table, from decision to decision.
      await bench.openFile('jobs.csv');
      await bench.command('SOPA: Run Job Table…');
      await bench.pick('srtf');
      await bench.debug.stoppedAt(2);
      await frame.getByRole('button', { name: 'Explain from the Start' }).click();
      await bench.shows(frame.locator('.details'), /Time 0/);
      await bench.debug.stoppedAt(2);
      await press('.', 2);
      await bench.shows(frame.locator('.details'), /B has 3 left, A has 5/);
      await bench.debug.stoppedAt(3);
      await press('.', 5);
      await bench.shows(frame.locator('.details'), /B completes/);
      assert.equal(await bench.page.locator('.tab.dirty').count(), 0);
    },
  );
});
