// The icon, and the README's picture of the real workbench. It drives VS Code as the tests do.
import { mkdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { launchBrowser } from './support/browser';
import { root } from './support/project';
import { openWorkbench } from './support/workbench';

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

async function photographWorkbench(path: string): Promise<void> {
  const settings = {
    'debug.toolBarLocation': 'commandCenter',
    'breadcrumbs.enabled': false,
    'editor.codeLens': false,
    'editor.fontSize': 12,
    'editor.stickyScroll.enabled': false,
    'editor.occurrencesHighlight': 'off',
  };
  const size = { width: 1600, height: 900 };
  const bench = await openWorkbench({
    samples: true,
    name: 'samples',
    open: 'mix.disk',
    theme: 'dark',
    settings,
    size,
    scale: 1.25,
  });
  try {
    const { debug, page } = bench;
    await debug.setBreakpoint(41);
    await debug.start('CPU-bound and I/O-bound mix');
    await debug.stoppedAt(41);
    await debug.atTick(140);
    await page.keyboard.press('F5');
    await debug.atTick(184);
    await bench.command('View: Toggle Panel Visibility');
    await page.locator('.pane-header', { hasText: 'Watch' }).click();
    await debug.variable('Processes', 'P3', 'state');
    const timeline = await bench.webview('.chart[data-cursor="184"]');
    await timeline.getByRole('button', { name: 'Show the whole run' }).click();

    await page.mouse.move(5, size.height / 2);
    mkdirSync(dirname(path), { recursive: true });
    await page.screenshot({ path });
  } finally {
    await bench.close();
  }
}

async function main(): Promise<void> {
  await drawIcon(join(root, 'media', 'icon.png'));
  await photographWorkbench(join(root, 'docs', 'images', 'workbench.png'));
}

void main();
