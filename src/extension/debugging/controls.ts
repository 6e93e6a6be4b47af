// Commands for a machine that is running. Each asks for its argument, unless it is given one.
import * as vscode from 'vscode';
import { readSpeed } from '../../debug/launch';
import { messageOf } from '../../messages/errors';
import { say } from '../../messages/say';
import { MOST_TICKS, readNumber, type NumberRule } from '../../settings/settings';
import type { Speed } from '../../trace/run';
import { command, withoutLinks } from '../notify';
import { neededRun, request } from './runs';
import { speedText } from './status';

const TICK: NumberRule<number> = { about: 'debugging.tick.name', default: 0, least: 0, most: MOST_TICKS };
const SPEEDS: readonly Speed[] = [1, 3, 10, 30, 100, 1000, 'max'];

function readTick(value: unknown): number {
  return readNumber(TICK, say('debugging.tick.name'), typeof value === 'string' ? value.trim() : value);
}

function faultInTick(text: string): string | undefined {
  try {
    readTick(text);
    return undefined;
  } catch (error) {
    return withoutLinks(messageOf(error));
  }
}

async function goToTick(given: unknown): Promise<void> {
  const { session, status } = neededRun();
  const tick =
    given ??
    (await vscode.window.showInputBox({
      title: say('debugging.tick.title'),
      prompt: say(status?.canRewind ? 'debugging.tick.prompt' : 'debugging.tick.promptForward'),
      value: String(status?.tick ?? 0),
      validateInput: faultInTick,
    }));
  if (tick !== undefined) await request(session, 'sopa/goToTick', { tick: readTick(tick) });
}

async function setSpeed(given: unknown): Promise<void> {
  const { session, status } = neededRun();
  const choices = SPEEDS.map((speed) => {
    const description = speed === status?.speed ? say('debugging.speed.current') : undefined;
    return { label: speedText(speed), description, speed };
  });
  const speed = given ?? (await vscode.window.showQuickPick(choices, { title: say('debugging.speed.title') }))?.speed;
  if (speed !== undefined) await request(session, 'sopa/setSpeed', { speed: readSpeed(speed) });
}

async function enterLine(given: unknown): Promise<void> {
  const { session } = neededRun();
  const options = { title: say('debugging.line.title'), prompt: say('debugging.line.prompt'), placeHolder: '0 0' };
  const line = typeof given === 'string' ? given : await vscode.window.showInputBox(options);
  if (line?.trim()) await request(session, 'sopa/enterLine', { line });
}

export function registerControls(): vscode.Disposable {
  return vscode.Disposable.from(
    command('sopa.goToTick', goToTick),
    command('sopa.setSpeed', setSpeed),
    command('sopa.enterLine', enterLine),
    command('sopa.nextTurn', () => request(neededRun().session, 'sopa/stepEvent', {})),
    command('sopa.previousTurn', () => request(neededRun().session, 'sopa/stepEvent', { back: true })),
    command('sopa.stepByCpu', () => request(neededRun().session, 'sopa/setStepping', { stepping: 'cpu' })),
    command('sopa.stepByMachine', () => request(neededRun().session, 'sopa/setStepping', { stepping: 'machine' })),
  );
}
