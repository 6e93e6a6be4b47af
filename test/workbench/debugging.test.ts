import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { eventually } from '../support/files';
import { adapterIsAlive, adaptersUnder } from '../support/processes';
import { samples } from '../support/project';
import { workbenchTest, type Workbench } from '../support/workbench';

const sample = (name: string): string => readFileSync(join(samples, name), 'utf8');
const ENDLESS = '// Endless\nJ P A 0\n255 255 255 255\n';

async function theAdapter({ serverPid }: Workbench): Promise<number> {
  return eventually('one adapter', () => {
    const [pid, ...others] = adaptersUnder(serverPid);
    return others.length === 0 && pid;
  });
}

describe('debugging in the installed package', () => {
  workbenchTest(
    'goes from F5 with no launch.json through steps of each CPU, a watchpoint and Step Back, to the console',
    { files: { 'trabalho nº 1.txt': sample('mix.disk') }, open: 'trabalho nº 1.txt' },
    async (bench) => {
      const { debug, page } = bench;
      await bench.shows('.codelens-decoration', 'Debug');
      await debug.setBreakpoint(7);
      await page.keyboard.press('F5');
      await bench.pick(/All 4 programs/);
      await debug.stoppedAt(7);
      await debug.atTick(33);
      await debug.tagged('P2');

      // CPU 1 is held on line 18 while CPU 0 steps, and CPU 0 on line 8 while CPU 1 does.
      await page.keyboard.press('F11');
      await debug.stoppedAt(8);
      await debug.variableIs(['Registers', 'R0'], /^60 /);
      await debug.focusOn(1, 18);
      await page.keyboard.press('F11');
      await debug.stoppedAt(19);
      await debug.variableIs(['Registers', 'R2'], /^15 /);
      await debug.variableIs(['Processes', 'P1', 'source'], /:8$/);
      await debug.variableIs(['Processes', 'P3', 'state'], /^loading$/);
      const timeline = await bench.webview('.chart[data-cursor="35"]');

      await debug.button('A Step Holds the Other CPUs').click();
      await debug.button('A Step Executes Every CPU').waitFor();
      await page.keyboard.press('F11');
      await debug.stoppedAt(20);
      await debug.variableIs(['Processes', 'P1', 'source'], /:9$/);

      // The 2 of `C P 1 2`, which is R2.
      const operand = page
        .locator('.view-line', { hasText: /^C\sP\s1\s2/ })
        .getByText('2', { exact: true })
        .first();
      const hover = (): Promise<void> => page.mouse.move(0, 0).then(() => operand.hover({ timeout: 3_000 }));
      await bench.repeat('the value of R2', hover, () =>
        page.locator('.debug-hover-widget', { hasText: '15 ·' }).isVisible(),
      );

      await bench.command('Remove All Breakpoints');
      const watch = async (): Promise<void> => {
        await (await debug.variable('Registers', 'R1')).click({ button: 'right', timeout: 3_000 });
        await page.getByRole('menuitem', { name: 'Break on Value Change' }).hover({ timeout: 3_000 });
        await page.keyboard.press('Enter');
      };
      await bench.repeat('a watchpoint', watch, () =>
        page.locator('.debug-breakpoints', { hasText: 'P2.R1' }).isVisible(),
      );
      await debug.button('Continue').click();
      await debug.stoppedAt(23);
      await debug.variableIs(['Registers', 'R1'], /^985 /);

      await debug.button('Step Back').click();
      await debug.stoppedAt(22);
      await debug.variableIs(['Registers', 'R1'], /^1000 /);
      await debug.atTick('38 of 39');
      await timeline.locator('.chart[data-cursor="38"]').waitFor();

      await bench.command('Remove All Breakpoints');
      await page.locator('[id="sopa.sopa.speed"]').click();
      await bench.pick('Full speed');
      await debug.button('Continue').click();
      await debug.atTick('\\d+: waiting for a console line');
      await debug.enter('0 10');
      await bench.shows(timeline.locator('.console .log'), /P5.*\(66\)/);
      await debug.stop();
    },
  );

  workbenchTest(
    'explains a fault in Portuguese, outlives its adapter, and leaves nothing running when it is closed',
    { samples: true, files: { 'endless.disk': ENDLESS }, open: 'faults.disk', language: 'pt-br' },
    async (bench) => {
      const { debug, page } = bench;
      await page.keyboard.press('F5');
      await bench.pick(/Todos os 4 programas/);
      await debug.stoppedAt(6);
      await bench.shows('.exception-widget', /acesso ilegal ao endereço 200/);
      await debug.variableIs(['Registers', 'R0'], /^7 /);
      await debug.button('O passo segura as outras CPUs').waitFor();

      process.kill(await theAdapter(bench), 'SIGKILL');
      const notice = await bench.notification('terminou de forma inesperada');
      await notice.getByRole('button', { name: 'Iniciar de novo' }).click();
      await debug.stoppedAt(6);
      await debug.stop();
      await eventually('the adapter to end', () => adaptersUnder(bench.serverPid).length === 0);

      await bench.openFile('endless.disk');
      await bench.command('SOPA: Executar programas…');
      await bench.pick(/Endless/);
      await debug.atTick('[\\d.]{3,}');
      const adapter = await theAdapter(bench);
      page.on('dialog', (dialog) => void dialog.accept());
      await page.goto('about:blank');
      await eventually('the adapter to end with its window', () => !adapterIsAlive(adapter), 90_000);
      assert.equal(readFileSync(join(bench.folder, 'faults.disk'), 'utf8'), sample('faults.disk'));
      assert.equal(readFileSync(join(bench.folder, 'endless.disk'), 'utf8'), ENDLESS);
    },
  );

  workbenchTest(
    'checks images in an untrusted workspace, runs one only once it is trusted, and points out a second run',
    { samples: true, open: 'faults.disk', untrusted: true },
    async (bench) => {
      const { debug, page } = bench;
      await bench.shows('.statusbar', 'Restricted Mode');
      await page.locator('.squiggly-warning').first().waitFor();
      await bench.command('SOPA: Debug Programs…');
      await (await bench.dialog(/trust/)).getByRole('button', { name: 'Cancel' }).click();
      await page.locator('.monaco-dialog-box').waitFor({ state: 'hidden' });
      assert.deepEqual(adaptersUnder(bench.serverPid), []);

      await bench.command('SOPA: Debug Programs…');
      await (await bench.dialog(/trust/)).getByRole('button', { name: /^Trust/ }).click();
      await bench.pick(/Bystander/);
      await debug.stoppedAt(22);

      // A second machine starts out of sight, behind the one that is stopped.
      await bench.openFile('first.disk');
      await bench.command('SOPA: Run Programs…');
      await bench.pick(/Countdown/);
      const notice = await bench.notification('Two machines are on now');
      await notice.getByRole('button', { name: 'Stop the Older One' }).click();
      await theAdapter(bench);
    },
  );
});
