// docs/first-lesson.md, step by step, with VS Code's default editors on a laptop's screen.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { eventually } from '../support/files';
import { root } from '../support/project';
import { workbenchTest, type Workbench } from '../support/workbench';

const LESSON = readFileSync(join(root, 'docs', 'first-lesson.md'), 'utf8');

async function oneProgram(bench: Workbench): Promise<void> {
  const { debug, page } = bench;
  await bench.preview('first.disk');
  await bench.shows('.codelens-decoration', 'Debug');
  await debug.clickMargin(9);
  await page.keyboard.press('F5');
  await bench.shows('.quick-input-list', /Countdown ?\(0 0\) 10 words/);
  await bench.pick(/Countdown/);
  await debug.stoppedAt(9);
  await debug.variableIs(['Registers', 'R0'], /^3 /);
  await debug.machineShows('header', /^Paused/);
  await page.keyboard.press('F11');
  await debug.stoppedAt(10);
  await debug.variableIs(['Registers', 'R0'], /^2 /);
  await page.keyboard.press('F5');
  await debug.stoppedAt(9);
  await debug.consoleShows('.... (3)');
  await bench.photograph('lesson 1, stopped');

  await debug.clickMargin(9);
  await page.keyboard.press('F5');
  await debug.machineShows('header', /^Finished. The machine is still on/);
  await debug.enter('0 0');
  await debug.consoleShows('P2: .... (1)');
  await debug.atTick('\\d+: finished');
  await bench.photograph('lesson 1, finished');
  await page.keyboard.press('Shift+F5');
  await debug.button('Stop').waitFor({ state: 'hidden' });
}

async function twoCpus(bench: Workbench): Promise<void> {
  const { debug, page } = bench;
  await bench.preview('mix.disk');
  await debug.clickMargin(7);
  await page.keyboard.press('F5');
  await bench.pick(/All 4 programs/);
  await debug.stoppedAt(7);
  await debug.tagged('P2');
  await debug.machineShows('dl', /disk 0 P3 disk 1 P4/);

  // CPU 1 is held on line 18 while CPU 0 steps, and CPU 0 on line 8 while CPU 1 does.
  await page.keyboard.press('F11');
  await debug.stoppedAt(8);
  await debug.machineShows('tr', /^P2 Divide running on CPU 1 18 /);
  await debug.focusOn(1, 18);
  await page.keyboard.press('F11');
  await debug.stoppedAt(19);
  await debug.machineShows('tr', /^P1 Sum running on CPU 0 8 /);
  await debug.machineShows('tr', /^P4 Writer loading/);
  await debug.button('A Step Holds the Other CPUs').click();
  await debug.button('A Step Executes Every CPU').waitFor();
  await page.keyboard.press('F11');
  await debug.stoppedAt(20);
  await debug.machineShows('tr', /^P1 Sum running on CPU 0 9 /);
  await bench.photograph('lesson 2');
}

async function backwards(bench: Workbench): Promise<void> {
  const { debug, page } = bench;
  await debug.button('Step Back').click();
  await debug.stoppedAt(19);
  await debug.atTick('35 of 36');
  await bench.webview('.chart[data-cursor="35"]');

  await bench.command('Remove All Breakpoints');
  const watch = async (): Promise<void> => {
    // A menu that opened on a row of the last stop lacks the item, and would keep the next click from the view.
    await page.keyboard.press('Escape');
    await (await debug.variable('Registers', 'R1')).click({ button: 'right', timeout: 3_000 });
    await page.getByRole('menuitem', { name: 'Break on Value Change' }).hover({ timeout: 3_000 });
    await page.keyboard.press('Enter');
  };
  await bench.repeat('a watchpoint', watch, () => page.locator('.debug-breakpoints', { hasText: 'P2.R1' }).isVisible());
  await page.keyboard.press('F5');
  await debug.stoppedAt(23);
  await debug.variableIs(['Registers', 'R1'], /^985 /);
  await bench.photograph('lesson 3');
  await bench.command('Remove All Breakpoints');
}

async function scheduler(bench: Workbench): Promise<void> {
  await bench.page.keyboard.press('F5');
  await bench.debug.machineShows('header', /^Finished/);
  await (await bench.webview('.chart')).getByRole('button', { name: 'Show the whole run' }).click();
  await bench.photograph('lesson 4');
}

async function fault(bench: Workbench): Promise<void> {
  const { debug, page } = bench;
  await bench.preview('faults.disk');
  await bench.shows('.codelens-decoration', /Run/);
  await bench.lens('Debug');
  await debug.stoppedAt(5);
  await debug.variableIs(['Registers', 'R0'], /^0 /);
  await page.keyboard.press('F5');
  await debug.stoppedAt(6);
  await bench.shows('.exception-widget', /address 200/);
  await bench.photograph('lesson 5');
  await page.keyboard.press('F5');
  await debug.atTick('\\d+: finished');
}

async function ownProgram(bench: Workbench): Promise<void> {
  const { debug, page } = bench;
  await bench.command('SOPA: New Assembly Source');
  await eventually('a name', async () => (await page.locator('.quick-input-box input').inputValue()).endsWith('.sopa'));
  await page.keyboard.press('Enter');
  await bench.editor('program.sopa').locator('textarea:focus').waitFor();
  await bench.paste(/```sopa\r?\n([^]*?)```/.exec(LESSON)![1]);
  await bench.shows('.codelens-decoration', /Verify.*Run|Run.*Verify/);
  await bench.lens('Run');
  await debug.machineShows('header', /^Waiting for input/);
  await debug.atTick('\\d+: waiting for input');
  await bench.photograph('lesson 6, waiting');
  await debug.enter('21');
  await debug.consoleShows('(42)');

  await (await bench.webview('.machine-view')).getByRole('button', { name: 'Debug from the Start' }).click();
  await debug.stoppedAt(2);
  await debug.tagged('P1');
  await bench.photograph('lesson 6, debugging');
}

async function onToTheLessons(bench: Workbench): Promise<void> {
  const step = bench.page.locator('.getting-started-step', { hasText: 'Take the lessons' });
  const button = step.getByText('Open the Lessons');
  await bench.repeat(
    'the walkthrough',
    () => bench.command('SOPA: Getting Started'),
    () => step.isVisible(),
  );
  await bench.repeat(
    'its last step',
    () => step.locator('.step-title').click(),
    () => button.isVisible(),
  );
  await bench.webview('h1:has-text("A course in twelve steps")');
  await button.click();
  await bench.webview('a[href*="01-first-program"]');
}

describe('the first lesson', () => {
  workbenchTest(
    'can be followed, and leaves only its own files and one timeline open',
    { samples: true },
    async (bench) => {
      for (const section of [oneProgram, twoCpus, backwards, scheduler, fault, ownProgram]) await section(bench);
      const tabs = [['first.disk', 'mix.disk', 'faults.disk', 'program.sopa'], ['Timeline: program.sopa']];
      assert.deepEqual(await bench.tabs(), tabs);
      assert.equal(await bench.page.locator('.notification-list-item').count(), 0);
      await onToTheLessons(bench);
    },
  );
});
