import { plain } from '../../src/messages/errors';
import { say } from '../../src/messages/say';
import type { ConsoleLine } from '../../src/trace/run';
import { figure } from '../../src/timeline/words';
import { chip, element, muted } from '../dom';
import type { Model, Part } from './model';

/** The machine's console up to the cursor, and a line to type in. */
export function consolePart(model: Model): Part {
  const log = element('div', {
    class: 'log',
    role: 'log',
    tabindex: '0',
    'aria-live': 'off',
    'aria-label': say('timeline.console'),
  });
  const input = element('input', { type: 'text', spellcheck: 'false', 'aria-label': say('timeline.consoleLine') });
  const root = element('section', { class: 'console' }, element('h2', {}, say('timeline.console')), log, input);
  const history: string[] = [];
  let recalled = 0;
  let shown = '';

  input.addEventListener('keydown', (event) => {
    if (event.key === 'ArrowUp' || event.key === 'ArrowDown') {
      event.preventDefault();
      recalled = Math.max(0, Math.min(history.length, recalled + (event.key === 'ArrowUp' ? -1 : 1)));
      input.value = history[recalled] ?? '';
    }
    if (event.key !== 'Enter' || event.isComposing || input.value.trim() === '') return;
    model.send({ type: 'line', line: input.value });
    recalled = history.push(input.value);
    input.value = '';
    model.follow();
  });

  function render(): void {
    input.disabled = !model.live;
    input.placeholder = model.live ? say('timeline.consoleHint') : '';
    const lines = model.console.filter(({ tick }) => model.looking === undefined || tick < model.looking);
    const key = JSON.stringify(lines);
    if (key === shown) return;
    shown = key;
    const wasAtEnd = log.scrollTop + log.clientHeight >= log.scrollHeight - 8;
    log.replaceChildren(...lines.map(lineOf));
    if (wasAtEnd) log.scrollTop = log.scrollHeight;
  }
  return { root, render };
}

function lineOf({ tick, pid, source, text }: ConsoleLine): HTMLElement {
  const from = source === 'program' ? chip(pid) : muted(source === 'operator' ? '>' : '');
  return element(
    'div',
    { class: source },
    muted(figure(tick)),
    element('span', {}, from),
    element('span', {}, plain(text)),
  );
}
