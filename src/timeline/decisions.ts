// What the kernel did and why, in sentences.
import { interruptName } from '../isa/interrupts';
import { printed } from '../isa/word';
import { plain } from '../messages/errors';
import { basename } from '../messages/paths';
import { say } from '../messages/say';
import { explainFailure } from '../trace/failures';
import { Kind } from '../trace/records';
import { End, ReadyCause } from '../trace/vocabulary';
import { semaphoreLabel } from '../trace/wording';
import { NONE } from './lists';
import { heldIn, isScheduled, machineAt } from './now';
import { effectsOf, hasFailed, operationAround, sameTick } from './operation';
import { sum } from './pieces';
import { familyOf, type RunIndex } from './run-index';
import { figure, isOnSemaphore, operationName, processName, waitName } from './words';

/** How the stay on a CPU that a `Running` record began came to its end, and who came next. */
export function explainTurn(index: RunIndex, running: number): string {
  const { trace } = index;
  const [cpu, pid] = [trace.unit(running), trace.pid(running)];
  const track = index.cpus[cpu];
  const position = track.countBefore(running);
  const { from, to } = track.spanOf(running, position);
  const end = Math.min(to, index.ticks);
  const count = end - from - sum(heldIn(index, cpu, from, end).map((hold) => hold.to - hold.from));
  const work = count === 1 ? say('timeline.oneInstruction') : say('timeline.instructions', { count: figure(count) });
  const values = { process: processName(pid), work };
  const left = track.at(position + 1);
  if (left === NONE) return say('timeline.why.stillRunning', values);
  let how = say('timeline.why.turnEnded', values);
  if (trace.kind(left) === Kind.Blocked)
    how = say('timeline.why.turnBlocked', { ...values, what: waitName(index, left) });
  if (trace.kind(left) === Kind.Ready) {
    how = say(
      trace.detail(left) === ReadyCause.SliceEnded ? 'timeline.why.sliceEnded' : 'timeline.why.preempted',
      values,
    );
  }
  const isStep = isScheduled(index, from) && index.steps.lastBefore(from) !== NONE;
  if (isStep && trace.kind(left) === Kind.Ready) how = say('timeline.step.taken', values);
  return `${how}; ${successor(index, left, track.at(position + 2))}.`;
}

function successor(index: RunIndex, left: number, next: number): string {
  const { trace } = index;
  const bySchedule = isScheduled(index, trace.tick(left) + 1);
  if (next === NONE || trace.tick(next) !== trace.tick(left))
    return say(bySchedule ? 'timeline.step.settles' : 'timeline.why.nobody');
  const policy = plain(basename(index.info.settings.policy));
  const values = { process: processName(trace.pid(next)), policy };
  if (bySchedule) return say('timeline.step.next', values);
  const inOrder = policy === 'rr' || policy === 'fcfs';
  if (trace.pid(next) !== trace.pid(left)) return say(inOrder ? 'timeline.why.longest' : 'timeline.why.chosen', values);
  const alone = inOrder || machineAt(index, trace.tick(left) + 1).ready.length === 0;
  return alone ? say('timeline.why.again') : say('timeline.why.chosen', values);
}

const ENDINGS = [
  'timeline.why.exit',
  'timeline.why.illegalInstruction',
  'timeline.why.illegalAccess',
  'timeline.why.killed',
  'timeline.why.loadFailed',
] as const;

export function explainEnd({ trace }: RunIndex, ended: number): string {
  return say(ENDINGS[trace.detail(ended) as End], { process: processName(trace.pid(ended)) });
}

/** What entered the kernel, and then what the kernel did about it. */
export function explainEntry(index: RunIndex, entry: number): string {
  const { trace } = index;
  const { unit: cpu, detail: interrupt, pid, value } = trace.at(entry);
  const effects = effectsOf(index, entry).flatMap((record) => explainEffect(index, record));
  switch (familyOf(interrupt)) {
    case 'slice': {
      const isLeaving = (record: number): boolean =>
        record > entry && trace.kind(record) === Kind.Ready && trace.pid(record) === pid;
      const left = sameTick(index, entry).find(isLeaving);
      const track = index.cpus[cpu];
      return left === undefined
        ? say('timeline.why.timer')
        : explainTurn(index, track.get(track.countBefore(left) - 1));
    }
    case 'disk': {
      const issue = operationAround(index, entry)!.issue;
      const values = {
        disk: trace.unit(issue),
        process: processName(value),
        operation: operationName(trace.detail(issue)),
      };
      return [say('timeline.why.diskDone', values), ...effects].join(' ');
    }
    case 'console':
      return [say('timeline.why.console'), ...effects].join(' ');
    case 'call': {
      if (hasFailed(index, entry)) return effects.join(' ');
      const onSemaphore = isOnSemaphore(interrupt);
      const values = {
        process: processName(pid),
        call: interruptName(interrupt),
        number: semaphoreLabel(value, index.info.semaphores),
      };
      return [say(onSemaphore ? 'timeline.why.semaphoreCall' : 'timeline.why.call', values), ...effects].join(' ');
    }
    case 'fault':
      return effects.join(' ');
  }
}

function explainEffect(index: RunIndex, record: number): string[] {
  const { tick, kind, unit, detail, pid, value } = index.trace.at(record);
  const process = processName(pid);
  switch (kind) {
    case Kind.Arrival:
      return [say('timeline.why.arrival', { process, disk: unit, address: value })];
    case Kind.WaitingMemory:
      return [say('timeline.why.waitingMemory', { process })];
    case Kind.Loading:
      return [say('timeline.why.gotPartition', { process, partition: value })];
    case Kind.Ready:
      if (detail === ReadyCause.Preempted && isScheduled(index, tick)) return [];
      return [
        say(detail === ReadyCause.Preempted ? 'timeline.why.displaced' : 'timeline.why.becameReady', { process }),
      ];
    case Kind.Blocked:
      return [say('timeline.why.nowBlocked', { process, what: waitName(index, record) })];
    case Kind.Ended:
      return [detail === End.Exit ? say('timeline.why.over', { process }) : explainEnd(index, record)];
    case Kind.Print:
      return [say('timeline.why.printed', { text: printed(value) })];
    case Kind.Semaphore:
      return [say('timeline.why.value', { value: figure(value) })];
    case Kind.Failed:
      return [explainFailure(index.trace.at(record))];
    default:
      return [];
  }
}
