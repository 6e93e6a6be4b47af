import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { eventually } from '../support/files';
import { workbenchTest } from '../support/workbench';

describe('the timeline in the real workbench', () => {
  workbenchTest(
    'draws a run, takes the debugger about in it, and stays when it ends',
    { samples: true, open: 'round-robin.disk' },
    async (bench) => {
      await bench.debug.start('Round-robin from the textbook');
      let frame = await bench.webview('.chart[data-ticks]');
      const cursorAt = (tick: number) => frame.locator(`.chart[data-cursor="${tick}"]`).waitFor();
      await bench.shows(frame.locator('.notice'), /Nothing can happen/);
      await cursorAt(32);

      // Tick 7 is P2's second instruction.
      const lines = readFileSync(join(bench.folder, 'round-robin.disk'), 'utf8').split('\n');
      const second = lines.indexOf('// Short') + 3;
      const goTo = async (tick: number): Promise<void> => {
        await frame.getByRole('spinbutton').click();
        await frame.getByRole('spinbutton').fill(String(tick));
        await frame.getByRole('spinbutton').press('Enter');
        await cursorAt(tick);
      };
      await goTo(7);
      await bench.debug.stoppedAt(second);
      await bench.shows(frame.locator('.machine'), /Ready queue\s*P3\s*P1/);

      // The keys stay with the timeline through a stop.
      await frame.locator('.chart').click({ position: { x: 20, y: 10 } });
      for (const [key, tick] of [
        ['.', 8],
        [',', 7],
      ] as const) {
        await bench.page.keyboard.press(key);
        await cursorAt(tick);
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

      await bench.debug.stop();
      await bench.shows(frame.locator('.notice'), /The run is over/);
      await bench.page.locator('.tab', { hasText: 'Timeline' }).locator('.codicon-close').click();
      await eventually('the panel to close', () => frame.isDetached());
      await bench.command('SOPA: Show Timeline');
      frame = await bench.webview('.chart[data-ticks="32"]');
      await bench.shows(frame.locator('.notice'), /The run is over/);
      assert.equal(await bench.page.locator('.tab.dirty').count(), 0);
    },
  );
});
