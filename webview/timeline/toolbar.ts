import { say } from '../../src/messages/say';
import { MOST_TICKS } from '../../src/settings/settings';
import type { Speed } from '../../src/trace/run';
import { isComplete } from '../../src/timeline/jobs/decisions';
import type { ExportFormat } from '../../src/timeline/messages';
import { axisName, figure, settingsText } from '../../src/timeline/words';
import { button, element, iconButton, setIcon } from '../dom';
import { ZOOM_STEP } from './keys';
import type { Model, Part } from './model';

const SPEEDS: readonly Speed[] = [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 10_000, 'max'];

export function toolbar(model: Model): Part {
  const play = iconButton('play', say('timeline.play'), () => model.drive(model.playing ? 'pause' : 'play'));
  const { info } = model.index;
  const back = iconButton('back', say(info.table ? 'gantt.previous' : 'timeline.back'), () => model.step(-1));
  const step = iconButton('step', say(info.table ? 'gantt.next' : 'timeline.step'), () => model.step(1));
  const follow = iconButton('follow', say('timeline.follow'), () =>
    isFollowing() ? model.move((viewport) => viewport.stay()) : model.follow(),
  );
  const isFollowing = (): boolean => model.viewport.following && !(model.live && model.looking !== undefined);
  const [tick, speed] = [tickField(model), speedControl(model)];
  const group = (...children: HTMLElement[]): HTMLElement => element('div', { class: 'group' }, ...children);
  const root = element(
    'header',
    { class: 'toolbar' },
    group(...(info.table ? [] : [play]), back, step, tick.root),
    info.table ? element('span', { class: 'group settings' }, settingsText(info)) : speed.root,
    group(
      iconButton('zoom-out', say('timeline.zoomOut'), () => model.move((viewport) => viewport.zoom(1 / ZOOM_STEP))),
      iconButton('zoom-in', say('timeline.zoomIn'), () => model.move((viewport) => viewport.zoom(ZOOM_STEP))),
      iconButton('fit', say('timeline.fit'), () => model.move((viewport) => viewport.fit())),
      ...(info.table ? [] : [follow]),
      ...exportMenu(model),
    ),
  );

  function render(): void {
    if (model.playing) setIcon(play, 'pause', say('timeline.pause'));
    else setIcon(play, 'play', say('timeline.play'));
    play.disabled = !model.live;
    back.disabled = model.cursor === 0;
    step.disabled =
      model.cursor >= model.index.ticks && (!model.live || (!!info.table && isComplete(model.index, model.cursor)));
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
  const { info } = model.index;
  const unit = info.table?.ticksPerUnit ?? 1;
  const range = {
    type: 'number',
    min: '0',
    max: String(MOST_TICKS / unit),
    step: info.table ? 'any' : '1',
    required: '',
  };
  const about = say(info.table ? 'gantt.timeField' : 'timeline.tickField');
  const input = element('input', { ...range, 'aria-label': about, title: about });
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
    model.goTo({ tick: input.valueAsNumber * unit });
    settle();
  });
  return {
    root: element('label', { class: 'tick' }, element('span', {}, axisName(info)), input),
    render() {
      const busy = edited || (document.activeElement === input && model.status?.activity === 'running');
      if (!busy && input.value !== String(model.cursor / unit)) input.value = String(model.cursor / unit);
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
