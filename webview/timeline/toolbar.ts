import { say } from '../../src/messages/say';
import { MOST_TICKS } from '../../src/settings/settings';
import type { Speed } from '../../src/trace/run';
import type { ExportFormat } from '../../src/timeline/messages';
import { figure } from '../../src/timeline/words';
import { button, element, iconButton, setIcon } from '../dom';
import { ZOOM_STEP } from './keys';
import type { Model, Part } from './model';

const SPEEDS: readonly Speed[] = [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 10_000, 'max'];

export function toolbar(model: Model): Part {
  const play = iconButton('play', say('timeline.play'), () => model.drive(model.playing ? 'pause' : 'play'));
  const back = iconButton('back', say('timeline.back'), () => model.goTo({ tick: model.cursor - 1 }));
  const step = iconButton('step', say('timeline.step'), () => model.drive('step'));
  const follow = iconButton('follow', say('timeline.follow'), () =>
    isFollowing() ? model.move((viewport) => viewport.stay()) : model.follow(),
  );
  const isFollowing = (): boolean => model.viewport.following && !(model.live && model.looking !== undefined);
  const [tick, speed] = [tickField(model), speedControl(model)];
  const group = (...children: HTMLElement[]): HTMLElement => element('div', { class: 'group' }, ...children);
  const root = element(
    'header',
    { class: 'toolbar' },
    group(play, back, step, tick.root),
    speed.root,
    group(
      iconButton('zoom-out', say('timeline.zoomOut'), () => model.move((viewport) => viewport.zoom(1 / ZOOM_STEP))),
      iconButton('zoom-in', say('timeline.zoomIn'), () => model.move((viewport) => viewport.zoom(ZOOM_STEP))),
      iconButton('fit', say('timeline.fit'), () => model.move((viewport) => viewport.fit())),
      follow,
      ...exportMenu(model),
    ),
  );

  function render(): void {
    if (model.playing) setIcon(play, 'pause', say('timeline.pause'));
    else setIcon(play, 'play', say('timeline.play'));
    play.disabled = !model.live;
    back.disabled = model.cursor === 0;
    step.disabled = !model.live && model.cursor >= model.index.ticks;
    follow.ariaPressed = String(isFollowing());
    tick.render();
    speed.render();
  }
  return { root, render };
}

function exportMenu(model: Model): HTMLElement[] {
  const item = (format: ExportFormat, text: string): HTMLElement =>
    button({ popovertarget: 'exports' }, () => model.send({ type: 'export', format }), text);
  const opener = element('button', { type: 'button', popovertarget: 'exports' });
  setIcon(opener, 'download', say('timeline.export'));
  const items = [
    item('svg', say('timeline.exportSvg')),
    item('png', say('timeline.exportPng')),
    item('trace', say('timeline.exportTrace')),
  ];
  return [opener, element('div', { id: 'exports', popover: '' }, ...items)];
}

function tickField(model: Model): Part {
  const range = { type: 'number', min: '0', max: String(MOST_TICKS), required: '' };
  const input = element('input', {
    ...range,
    'aria-label': say('timeline.tickField'),
    title: say('timeline.tickField'),
  });
  let edited = false;
  const settle = (): void => {
    edited = false;
    model.changed();
  };
  input.addEventListener('input', () => (edited = true));
  input.addEventListener('focus', () => input.select());
  input.addEventListener('blur', settle);
  input.addEventListener('keydown', ({ key }) => {
    if (key !== 'Enter' || !input.reportValidity()) return;
    model.goTo({ tick: input.valueAsNumber });
    settle();
  });
  return {
    root: element('label', { class: 'tick' }, element('span', {}, say('timeline.axis')), input),
    render() {
      const busy = edited || (document.activeElement === input && model.status?.activity === 'running');
      if (!busy && input.value !== String(model.cursor)) input.value = String(model.cursor);
    },
  };
}

function speedControl(model: Model): Part {
  const slider = element('input', {
    type: 'range',
    min: '0',
    max: String(SPEEDS.length - 1),
    'aria-label': say('timeline.speed'),
  });
  const text = element('span');
  let reported: Speed | undefined;
  const name = (speed: Speed): void => {
    const unit = element('span', {}, ` ${say(speed === 1 ? 'timeline.axis' : 'timeline.tickUnit')}`);
    text.replaceChildren(...(speed === 'max' ? [say('timeline.speedMax')] : [figure(speed), unit, '/s']));
    slider.ariaValueText = text.textContent;
  };
  slider.addEventListener('input', () => name(SPEEDS[slider.valueAsNumber]));
  slider.addEventListener('change', () => model.send({ type: 'speed', speed: SPEEDS[slider.valueAsNumber] }));
  return {
    root: element('label', { class: 'group speed', title: say('timeline.speed') }, slider, text),
    render() {
      slider.disabled = !model.live;
      const speed = model.status?.speed;
      if (speed === undefined || speed === reported) return;
      reported = speed;
      slider.valueAsNumber = SPEEDS.findIndex((stop) => stop === 'max' || (speed !== 'max' && stop >= speed));
      name(speed);
    },
  };
}
