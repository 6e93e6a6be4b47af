import { colourOf, inkOf } from '../src/timeline/colours';
import { processName } from '../src/timeline/words';

export type Content = Node | string;

/** Strings among the children become text nodes: nothing on the page is ever parsed as markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  ...children: Content[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

export function button(
  attributes: Record<string, string>,
  action: () => void,
  ...children: Content[]
): HTMLButtonElement {
  const made = element('button', { type: 'button', ...attributes }, ...children);
  made.addEventListener('click', action);
  return made;
}

export function iconButton(icon: string, label: string, action: () => void): HTMLButtonElement {
  const made = button({}, action);
  setIcon(made, icon, label);
  return made;
}

export function setIcon(target: HTMLButtonElement, icon: string, label: string): void {
  target.className = `icon ${icon}`;
  target.title = target.ariaLabel = label;
}

/** A process's name on its colour. */
export function chip(pid: number, name = processName(pid)): HTMLElement {
  const made = element('span', { class: 'chip' }, name);
  made.style.backgroundColor = colourOf(pid);
  made.style.color = inkOf(pid);
  return made;
}

export function muted(text: string): HTMLElement {
  return element('span', { class: 'muted' }, text);
}

/** Leaves what is already right alone, so that focus, a text selection and a screen reader are not disturbed. */
export function fill(parent: HTMLElement, ...children: Content[]): void {
  const wanted = element('div', {}, ...children);
  if (wanted.innerHTML !== parent.innerHTML) parent.replaceChildren(...wanted.childNodes);
}
