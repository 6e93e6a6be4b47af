import { say, setLanguage } from '../../src/messages/say';
import type { FromPage, ToPage } from '../../src/timeline/messages';
import { element } from '../dom';
import { keepFocus, retype, takeFocus } from './focus';
import { Page } from './page';
import { onThemeChange } from './paint';

declare function acquireVsCodeApi(): { postMessage(message: FromPage): void };

const host = acquireVsCodeApi();
const send = (message: FromPage): void => host.postMessage(message);
let page: Page | undefined;

function receive(message: ToPage): void {
  switch (message.type) {
    case 'run':
      page = new Page(message.info, send);
      return document.body.replaceChildren(page.root);
    case 'update':
      send({ type: 'received' });
      return page?.model.update(message);
    case 'focus':
      return takeFocus();
    case 'typed':
      return retype(message.text);
    case 'draw':
      return page && send({ type: 'picture', format: message.format, data: page.picture(message.format) });
  }
}

setLanguage(document.documentElement.lang);
document.body.replaceChildren(element('p', { class: 'empty' }, say('timeline.empty')));
addEventListener('message', ({ data }: MessageEvent<ToPage>) => receive(data));
addEventListener('resize', () => page?.invalidate());
keepFocus();
onThemeChange(() => page?.invalidate());
send({ type: 'ready' });
