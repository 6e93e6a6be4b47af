// The icon, and the README's picture of the real workbench. It drives VS Code as the tests do.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { launchBrowser } from './support/browser';
import { root } from './support/project';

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

async function main(): Promise<void> {
  await drawIcon(join(root, 'media', 'icon.png'));
}

void main();
