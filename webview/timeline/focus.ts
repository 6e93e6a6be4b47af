// VS Code takes the keyboard from the page at each stop, and the extension gives it back.

let last: HTMLElement | undefined;

/** What had the keyboard or, if that is gone, the picture. */
function holder(): HTMLElement | null {
  return last?.isConnected && !last.matches(':disabled') ? last : document.querySelector('.chart');
}

export function takeFocus(): void {
  holder()?.focus({ preventScroll: true });
}

/** A page that loses the focus forgets which of its elements had it. */
export function keepFocus(): void {
  addEventListener('focusin', ({ target }) => (last = target as HTMLElement));
  addEventListener('focus', () => document.activeElement === document.body && takeFocus());
}

/** Takes keys that were typed while the keyboard was elsewhere. */
export function retype(text: string): void {
  const target = holder();
  for (const character of text) {
    const key = character === '\n' ? 'Enter' : character;
    if (target instanceof HTMLInputElement && key !== 'Enter') {
      if (target.type === 'text') target.value += key;
    } else target?.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));
  }
}
