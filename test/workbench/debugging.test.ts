import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { eventually } from '../support/files';
import { adapterIsAlive, adaptersUnder } from '../support/processes';
import { samples } from '../support/project';
import { workbenchTest, type Workbench } from '../support/workbench';

const sample = (name: string): string => readFileSync(join(samples, name), 'utf8');
const ENDLESS = '// Endless\nJ P A 0\n255 255 255 255\n';
const HOMEWORK = 'trabalho nº 1.txt';

async function theAdapter({ serverPid }: Workbench): Promise<number> {
  return eventually('one adapter', () => {
    const [pid, ...others] = adaptersUnder(serverPid);
    return others.length === 0 && pid;
  });
}

async function leavesOthersAlone(bench: Workbench): Promise<void> {
  const { page } = bench;
  await bench.openFile('plan.md');
  // A command that needs the extension, so that it has seen the file.
  await bench.command('SOPA: Run Job Table…');
  await bench.notification('plan.md cannot run');
  await bench.command('Notifications: Clear All Notifications');
  await bench.openFile('chores.md');
  assert.equal(await page.locator('.editor-actions [aria-label^="Run"]').count(), 0);
  await bench.openFile('app.js');
  await page.keyboard.press('F5');
  assert.doesNotMatch(await bench.shows('.quick-input-list', 'Node.js'), /SOPA/);
  await page.keyboard.press('Escape');
  await bench.command('View: Close All Editors');
}

async function answersPastedTable(bench: Workbench): Promise<void> {
  const { page } = bench;
  await bench.command('File: New Untitled Text File');
  await page.locator('[data-uri^="untitled"] textarea:focus').waitFor();
  await bench.paste('Process\tArrival Time\tBurst Time\nA\t0\t5\nB\t1\t2\n');
  await page.locator('.editor-actions [aria-label^="Run Job Table"]').waitFor();
  await page.keyboard.press('F5');
  await bench.pick('rr');
  await bench.answer('quantum', '3');
  const timeline = await bench.webview('.chart[data-cursor="7"]');
  await bench.shows(timeline.locator('tr'), /^Average 5.50 2.00 1.00$/);
  await bench.photograph('table');
  await page.keyboard.press('F5');
  await bench.pick('srtf');
  await bench.shows(timeline.locator('tr'), /^Average 4.50 1.00 0.00$/);
}

async function turnsRunIntoDebug(bench: Workbench): Promise<void> {
  const { debug, page } = bench;
  await bench.preview(HOMEWORK);
  await bench.shows('.codelens-decoration', 'Debug');
  await bench.command('SOPA: Run Programs…');
  await bench.pick(/Reader/);
  await debug.consoleShows('zero');
  await debug.machineShows('header', /^Finished/);
  await debug.setBreakpoint(37);
  await bench.notification('Run, which ignores breakpoints');
  await bench.command('Notifications: Clear All Notifications');
  await bench.openFile(HOMEWORK);
  await page.keyboard.press('F5');
  await bench.pick(/Reader/);
  await debug.stoppedAt(37);
  await theAdapter(bench);
}

async function stepsThroughGet(bench: Workbench): Promise<void> {
  const { debug, page } = bench;
  // The 1 of `C P 1 1`, which is R1.
  const operand = page.locator('.view-line', { hasText: /^C\sP\s1\s1/ }).getByText('1', { exact: true });
  const hover = (): Promise<void> => page.mouse.move(0, 0).then(() => operand.first().hover({ timeout: 3_000 }));
  await bench.repeat('the value of R1', hover, () =>
    page.locator('.debug-hover-widget', { hasText: '0 ·' }).isVisible(),
  );
  await page.keyboard.press('F11');
  await debug.machineShows('tr', /^P1 Reader blocked on disk 0 37 /);
  await bench.photograph('blocked');
  assert.deepEqual(await bench.tabs(), [['jobs.tsv', HOMEWORK], [`Timeline: ${HOMEWORK}`]]);

  // From the timeline, where VS Code would not know which debugger is meant.
  await debug.stop();
  await page.locator('.tab', { hasText: 'Timeline' }).click();
  await page.keyboard.press('F5');
  await bench.pick(/Reader/);
  await debug.stoppedAt(37);
  await debug.stop();
}

describe('debugging in the installed package', () => {
  const files = {
    [HOMEWORK]: sample('mix.disk'),
    'app.js': 'console.log(1);\n',
    'plan.md': '# Plan\n',
    'chores.md': '| Task | Duration |\n|---|---|\n| Dishes | a while |\n',
  };
  workbenchTest('needs no launch.json for a table or an image, and is in no other way', { files }, async (bench) => {
    for (const part of [leavesOthersAlone, answersPastedTable, turnsRunIntoDebug, stepsThroughGet]) await part(bench);
    await bench.command('SOPA: Open the Manual…');
    await bench.pick('A first lesson');
    await bench.webview('h1#a-first-lesson');
  });

  workbenchTest(
    'runs nothing until it is trusted, explains a fault in Portuguese, outlives its adapter, and leaves nothing running',
    { samples: true, files: { 'endless.disk': ENDLESS, 'a.csv': 'burst\n1\n' }, language: 'pt-br', untrusted: true },
    async (bench) => {
      const { debug, page } = bench;
      await bench.shows('.statusbar', 'Restricted Mode');
      await bench.openFile('a.csv');
      await bench.command('SOPA: Executar tabela de processos…');
      await (await bench.dialog(/trust/)).getByRole('button', { name: 'Cancel' }).click();
      await page.locator('.monaco-dialog-box').waitFor({ state: 'hidden' });
      await bench.openFile('faults.disk');
      await page.locator('.squiggly-warning').first().waitFor();
      assert.deepEqual(adaptersUnder(bench.serverPid), []);

      await page.keyboard.press('F5');
      await (await bench.dialog(/trust/)).getByRole('button', { name: /^Trust/ }).click();
      await bench.pick(/Todos os 4 programas/);
      await debug.stoppedAt(6);
      await bench.shows('.exception-widget', /acesso ilegal ao endereço 200/);
      await debug.variableIs(['Registers', 'R0'], /^7 /);
      await debug.machineShows('tr', /^P1 Trespasser executando na CPU 0 6 /);
      await bench.photograph('portuguese');

      process.kill(await theAdapter(bench), 'SIGKILL');
      const notice = await bench.notification('terminou de forma inesperada');
      // Until VS Code notices, the dead run's highlight would pass for the new one's.
      await debug.button('Stop').waitFor({ state: 'hidden' });
      await notice.getByRole('button', { name: 'Iniciar de novo' }).click();
      await debug.stoppedAt(6);

      // A second machine starts out of sight, behind the one that is stopped.
      await bench.openFile('endless.disk');
      await bench.command('SOPA: Executar programas…');
      await bench.pick(/Endless/);
      const rival = await bench.notification('Agora há duas máquinas ligadas');
      await rival.getByRole('button', { name: 'Parar a mais antiga' }).click();
      await debug.atTick('[\\d.]{3,}');

      // F5 on another file ends a machine that would run for ever.
      await bench.openFile('first.disk');
      await page.keyboard.press('F5');
      await bench.pick(/Countdown/);
      await debug.atTick('49: terminou');
      const adapter = await theAdapter(bench);
      page.on('dialog', (dialog) => void dialog.accept());
      await page.goto('about:blank');
      await eventually('the adapter to end with its window', () => !adapterIsAlive(adapter), 90_000);
      assert.equal(readFileSync(join(bench.folder, 'faults.disk'), 'utf8'), sample('faults.disk'));
      assert.equal(readFileSync(join(bench.folder, 'endless.disk'), 'utf8'), ENDLESS);
    },
  );
});
