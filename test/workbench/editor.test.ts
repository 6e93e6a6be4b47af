import assert from 'node:assert/strict';
import { eventually } from '../support/files';
import { workbenchTest, type Workbench } from '../support/workbench';

const MARK = '255 255 255 255';
const IMAGE = ['// Count', 'I N C 0 // one more', 'J P A 0', MARK, '// Greet', 'J P A 5', 'I N T 32', MARK, ''].join(
  '\n',
);

/** Each line as it is drawn, from the top. Addresses and meanings are CSS content, and not text. */
async function drawnLines(bench: Workbench, name: string): Promise<string[]> {
  const lines = await bench
    .editor(name)
    .locator('.view-lines > .view-line')
    .evaluateAll((elements) =>
      elements.map((line) => ({
        top: line.getBoundingClientRect().top,
        pieces: [...line.querySelectorAll(':scope > span > span')].flatMap((span) => [
          getComputedStyle(span, '::before').content,
          JSON.stringify(span.textContent),
          getComputedStyle(span, '::after').content,
        ]),
      })),
    );
  const unquoted = (piece: string): string => (piece === 'none' ? '' : piece.slice(1, -1));
  const textOf = (pieces: string[]): string => pieces.map(unquoted).join(' ').replace(/\s+/g, ' ').trim();
  return lines.sort((a, b) => a.top - b.top).map(({ pieces }) => textOf(pieces));
}

function draws(bench: Workbench, name: string, line: number, expected: string): Promise<boolean> {
  const squeezed = (text = ''): string => text.replaceAll(' ', '');
  return eventually(`line ${line} to be drawn`, async () => {
    assert.equal(squeezed((await drawnLines(bench, name))[line - 1]), squeezed(expected));
    return true;
  });
}

describe('the editor in the workbench', () => {
  workbenchTest(
    'shows addresses, mends a jump, makes room for a word, and puts comments first beside another editor',
    { files: { 'disk.txt': IMAGE }, open: 'disk.txt' },
    async (bench) => {
      const shown = (line: number, text: string): Promise<boolean> => draws(bench, 'disk.txt', line, text);
      const { keyboard } = bench.page;
      await shown(2, '0 +0 I N C 0 R0 ← R0 + 1 // one more');
      await shown(6, '3 +0 J P A 5 PC ← 5');

      await bench.goToLine(3);
      await bench.command('SOPA: Insert Word');
      await bench.notification(/Later files moved: Greet \(3 → 4\)/);
      await shown(3, '1 +1 J P A 2 PC ← 2');
      await shown(7, '4 +0 J P A 5 PC ← 5');

      await bench.goToLine(7);
      const fix = bench.page.locator('.action-widget .monaco-list-row', { hasText: 'Change to 1' });
      await bench.repeat(
        'the quick fix',
        async () => {
          await keyboard.press('Escape');
          await bench.command('Quick Fix...');
        },
        () => fix.isVisible(),
      );
      await keyboard.press('Enter');
      await shown(7, '4 +0 J P A 1 PC ← 1');

      await bench.command('View: New Editor Group to the Right');
      await shown(2, '+0 I N C 0 // one more');
      await shown(7, '+0 J P A 1 PC ← 1');

      await bench.editor('disk.txt').click();
      await bench.command('SOPA: Show or Hide Meanings');
      await shown(7, '+0 J P A 1');
    },
  );

  workbenchTest('takes a newcomer to a first image, in Portuguese', { language: 'pt-br' }, async (bench) => {
    const step = bench.page.locator('.getting-started-step', { hasText: 'Escreva um programa' });
    const button = step.getByText('imagem de disco');
    await bench.repeat(
      'the walkthrough',
      () => bench.command('SOPA: Primeiros Passos'),
      () => step.isVisible(),
    );
    await bench.repeat(
      'its second step',
      () => step.locator('.step-title').click(),
      () => button.isVisible(),
    );
    await bench.webview('h1:has-text("Dois jeitos de escrever")');

    await button.click();
    const path = bench.page.locator('.quick-input-box input');
    await eventually('a name to be offered', async () => (await path.inputValue()).endsWith('programa.disk'));
    await bench.repeat(
      'the new image',
      async () => (await path.isVisible()) && path.press('Enter', { timeout: 3_000 }),
      () => bench.editor('programa.disk').isVisible(),
    );
    // Whether it opens beside the walkthrough, where no disk address is drawn, is VS Code's choice.
    await eventually('its meanings', async () =>
      (await drawnLines(bench, 'programa.disk'))[7]?.endsWith('fim do arquivo'),
    );
  });
});
