// What the things in the picture mean, in sentences.
import { Interrupt, interruptName } from '../../isa/interrupts';
import { printed } from '../../isa/word';
import { say } from '../../messages/say';
import { Kind } from '../records';
import { DiskOperation, End, ReadyCause } from '../vocabulary';
import { NONE } from './lists';
import { heldIn, machineAt, requestOf } from './now';
import { effectsOf, operationAround, sameTick } from './operation';
import { sum, ticksIn } from './pieces';
import { familyOf, type Lane, type RunIndex } from './run-index';
import type { Target } from './scene';
import {
  figure,
  fullName,
  laneName,
  operationName,
  percent,
  processName,
  stateNames,
  ticksText,
  waitName,
} from './words';

export interface Explanation {
  /** What it is, and when. */
  readonly title: string;
  readonly text: string;
}

export function explain(index: RunIndex, target: Target): Explanation {
  const { trace } = index;
  const { lane } = target;
  if (target.type === 'mark') {
    const { record, others } = target;
    const isEntry = trace.kind(record) === Kind.Entry;
    const name = isEntry
      ? `${interruptName(trace.detail(record))} (${trace.detail(record)})`
      : stateNames(trace, record)[0];
    const text = isEntry ? explainEntry(index, record) : explainEnd(index, record);
    const title = `${laneName(lane)} · ${name} · ${say('timeline.endOfTick', { tick: figure(trace.tick(record)) })}`;
    return { title, text: others > 0 ? `${text} ${say('timeline.why.others', { count: others })}` : text };
  }
  // A span that was open when it was picked may have ended since.
  const span = target.type === 'span' ? index.trackOf(lane).spanAt(target.from) : { ...target, record: NONE };
  const [from, to] = [span.from, Math.min(span.to, index.ticks)];
  const when = `${figure(from)}–${figure(to)} · ${ticksText(to - from)}`;
  if (span.record === NONE)
    return { title: `${laneName(lane)} · ${when}`, text: explainStretch(index, target, from, to) };
  const what = lane.type === 'process' ? stateNames(trace, span.record)[0] : laneName(lane);
  const title = `${fullName(index, trace.pid(span.record))} · ${what} · ${when}`;
  return { title, text: explainSpan(index, span.record) };
}

function explainStretch(index: RunIndex, { type, lane }: Target, from: number, to: number): string {
  if (type === 'span') return say(lane.type === 'cpu' ? 'timeline.why.idleCpu' : 'timeline.why.idleDisk');
  if (type === 'marks') {
    const lists = Object.values(index.entries[lane.number]);
    const count = sum(lists.map((list) => list.countBeforeTick(to) - list.countBeforeTick(from)));
    return say('timeline.why.marks', { count: figure(count) });
  }
  return explainCrowd(index, lane, from, to);
}

function explainCrowd(index: RunIndex, lane: Lane, from: number, to: number): string {
  const shares = ticksIn(index.trackOf(lane), from, to).map((ticks) => ticks / Math.max(1, to - from));
  if (lane.type !== 'process') return say('timeline.why.crowd', { lane: laneName(lane), busy: percent(sum(shares)) });
  const [running, ready, other] = shares.map(percent);
  return say('timeline.why.processCrowd', { process: laneName(lane), running, ready, other });
}

function explainSpan(index: RunIndex, record: number): string {
  const { trace } = index;
  const { kind, unit, detail, pid, value } = trace.at(record);
  const process = processName(pid);
  switch (kind) {
    case Kind.Running:
      return explainTurn(index, record);
    case Kind.DiskIssue: {
      const request = requestOf(index, record);
      const waited = trace.tick(record) - trace.tick(request);
      const codes = ['timeline.why.load', 'timeline.why.read', 'timeline.why.write'] as const;
      const doing = say(codes[detail as DiskOperation], { disk: unit, process, address: trace.value(request) });
      return `${doing} ${waited > 0 ? say('timeline.why.queued', { time: ticksText(waited) }) : say('timeline.why.atOnce')}`;
    }
    case Kind.WaitingMemory:
      return say('timeline.why.waitingMemory', { process });
    case Kind.Loading:
      return say('timeline.why.loading', { process, partition: value });
    case Kind.Ready: {
      const codes = [
        'timeline.why.loaded',
        'timeline.why.unblocked',
        'timeline.why.sliced',
        'timeline.why.displaced',
      ] as const;
      return say(codes[detail as ReadyCause], { process });
    }
    default:
      return say('timeline.why.blocked', { process, what: waitName(trace, record) });
  }
}

/** How the stay on a CPU that a `Running` record began came to its end, and who came next. */
function explainTurn(index: RunIndex, running: number): string {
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
    how = say('timeline.why.turnBlocked', { ...values, what: waitName(trace, left) });
  if (trace.kind(left) === Kind.Ready) {
    how = say(
      trace.detail(left) === ReadyCause.SliceEnded ? 'timeline.why.sliceEnded' : 'timeline.why.preempted',
      values,
    );
  }
  return `${how}; ${successor(index, left, track.at(position + 2))}.`;
}

function successor(index: RunIndex, left: number, next: number): string {
  const { trace } = index;
  if (next === NONE || trace.tick(next) !== trace.tick(left)) return say('timeline.why.nobody');
  const { policy } = index.info.settings;
  const values = { process: processName(trace.pid(next)), policy };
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

function explainEnd({ trace }: RunIndex, ended: number): string {
  return say(ENDINGS[trace.detail(ended) as End], { process: processName(trace.pid(ended)) });
}

/** What entered the kernel, and then what the kernel did about it. */
function explainEntry(index: RunIndex, entry: number): string {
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
      const onSemaphore = [Interrupt.SemInit, Interrupt.P, Interrupt.V].includes(interrupt);
      const values = { process: processName(pid), call: interruptName(interrupt), number: value };
      return [say(onSemaphore ? 'timeline.why.semaphoreCall' : 'timeline.why.call', values), ...effects].join(' ');
    }
    case 'fault':
      return effects.join(' ');
  }
}

function explainEffect(index: RunIndex, record: number): string[] {
  const { kind, unit, detail, pid, value } = index.trace.at(record);
  const process = processName(pid);
  switch (kind) {
    case Kind.Arrival:
      return [say('timeline.why.arrival', { process, disk: unit, address: value })];
    case Kind.WaitingMemory:
      return [say('timeline.why.waitingMemory', { process })];
    case Kind.Loading:
      return [say('timeline.why.gotPartition', { process, partition: value })];
    case Kind.Ready:
      return [
        say(detail === ReadyCause.Preempted ? 'timeline.why.displaced' : 'timeline.why.becameReady', { process }),
      ];
    case Kind.Blocked:
      return [say('timeline.why.nowBlocked', { process, what: waitName(index.trace, record) })];
    case Kind.Ended:
      return [detail === End.Exit ? say('timeline.why.over', { process }) : explainEnd(index, record)];
    case Kind.Print:
      return [say('timeline.why.printed', { text: printed(value) })];
    default:
      return [];
  }
}
