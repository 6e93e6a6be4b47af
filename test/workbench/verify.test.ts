import assert from 'node:assert/strict';
import { philosophers } from '../support/verify';
import { workbenchTest } from '../support/workbench';

const lines = (source: string) => source.replaceAll(' / ', '\n');
const files = {
  'table.sopa': lines(philosophers(5)),
  'counter.sopa': lines('program counter / again: INC R4 / PRINT R4 / JPA again'),
};

describe('the search of every schedule in the workbench', () => {
  workbenchTest(
    "finds the philosophers' deadlock, steps through it, confirms the cure, and cancels a search without end",
    { files, open: 'table.sopa', settings: { 'sopa.verify.maxStates': 100_000_000 } },
    async (bench) => {
      const verify = async () => {
        await bench.lens('Verify');
        await bench.pick(/All programs/);
      };
      await verify();
      const page = await bench.webview('.verification .ring svg');
      await bench.shows(page.locator('h1'), 'Some schedules deadlock');
      const deadlock = page.locator('.ending[open]');
      assert.deepEqual(await deadlock.locator('.ring .process').allTextContents(), ['P2', 'P3', 'P4', 'P5', 'P6']);
      assert.equal(await deadlock.locator('.deed').first().textContent(), 'line 10 takes fork 0');
      await bench.photograph('verify-deadlock');

      await deadlock.getByRole('button', { name: 'Debug This Schedule' }).click();
      await bench.debug.stoppedAt(10);
      await bench.page.keyboard.press('F10');
      await bench.debug.stoppedAt(38);
      await bench.debug.button('Step Back').click();
      await bench.debug.stoppedAt(10);
      await bench.page.keyboard.press('F5');
      await bench.shows('.statusbar-item', /deadlock/);
      await bench.debug.stop();

      await bench.openFile('table.sopa');
      await bench.paste(lines(philosophers(5, { ordered: true })));
      await bench.page.locator('.tab', { hasText: 'Verify: table.sopa' }).click();
      await (await bench.webview('.verification')).getByRole('button', { name: 'Run Again' }).click();
      await bench.shows((await bench.webview('header.good')).locator('h1'), /^No schedule deadlocks/);
      await bench.photograph('verify-cured');

      await bench.openFile('counter.sopa');
      await verify();
      await (await bench.notification('Verify: counter.sopa')).getByRole('button', { name: 'Cancel' }).click();
      await bench.shows((await bench.webview('header.doubt')).locator('.remark'), 'The search was cancelled.');
    },
  );
});
