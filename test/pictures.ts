// The icon, and the README's pictures of the real workbench. It drives VS Code as the tests do.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { launchBrowser } from './support/browser';
import { root } from './support/project';
import { openWorkbench, type Workbench } from './support/workbench';

const EXERCISE = 'job,arrival,burst\nA,0,7\nB,2,4\nC,3,1\nD,5,4\nE,9,2\n';

async function drawIcon(path: string): Promise<void> {
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage({ viewport: { width: 256, height: 256 } });
    await page.setContent(`<body style="margin: 0">${readFileSync(join(root, 'media', 'icon.svg'), 'utf8')}</body>`);
    await page.screenshot({ path, omitBackground: true });
  } finally {
    await browser.close();
  }
}

async function deadlock(bench: Workbench): Promise<void> {
  await bench.openFile('lessons/11-philosophers/table.sopa');
  await bench.lens('Verify');
  await bench.pick(/All/);
  await bench.webview('.verification');
}

async function exercise(bench: Workbench): Promise<void> {
  await bench.openFile('exercise.csv');
  await bench.command('SOPA: Run Job Table…');
  await bench.pick('srtf');
  const timeline = await bench.webview('.chart[data-cursor="18"]');
  await timeline.getByRole('spinbutton').fill('5');
  await timeline.getByRole('spinbutton').press('Enter');
  await bench.webview('.chart[data-cursor="5"]');
}

async function workbench(bench: Workbench): Promise<void> {
  const { debug, page } = bench;
  await bench.openFile('mix.disk');
  await debug.setBreakpoint(41);
  await debug.start('CPU-bound and I/O-bound mix');
  await debug.stoppedAt(41);
  await debug.atTick(140);
  await page.keyboard.press('F5');
  await debug.atTick(184);
  await debug.machineShows('tr', /^P4/);
  const timeline = await bench.webview('.chart[data-cursor="184"]');
  await timeline.getByRole('button', { name: 'Show the whole run' }).click();
}

async function main(): Promise<void> {
  await drawIcon(join(root, 'media', 'icon.png'));
  // The toolbar would cover the tabs, and a minimap the narrow table.
  const settings = { 'debug.toolBarLocation': 'commandCenter', 'editor.minimap.enabled': false };
  const files = { 'exercise.csv': EXERCISE };
  const bench = await openWorkbench({ samples: true, name: 'samples', files, theme: 'dark', settings });
  try {
    for (const scene of [deadlock, exercise, workbench]) {
      await scene(bench);
      await bench.page.mouse.move(5, 450);
      await bench.photograph(scene.name, join(root, 'docs', 'images'));
      await bench.page.keyboard.press('Shift+F5');
      await bench.command('View: Close All Editor Groups');
    }
  } finally {
    await bench.close();
  }
}

void main();
