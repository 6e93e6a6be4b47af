// What the things in the picture mean, in sentences.

import { say } from '../messages/say';
import { Kind } from '../trace/records';
import type { DiskOperation, ReadyCause } from '../trace/vocabulary';
import { explainEnd, explainEntry, explainTurn } from './decisions';
import { handoverAround } from './handover';
import { NONE } from './lists';
import { requestOf } from './now';
import { entryBefore } from './operation';
import { sum, ticksIn } from './pieces';
import type { Lane, RunIndex } from './run-index';
import type { Target } from './scene';
import { entryName, figure, fullName, laneName, percent, processName, stateNames, ticksText, waitName } from './words';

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
    const name = isEntry ? `${entryName(trace, record)} · INT ${trace.detail(record)}` : stateNames(trace, record)[0];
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
  if (lane.type === 'semaphore') {
    const isSet = trace.kind(span.record) === Kind.Semaphore;
    const text = isSet ? explainEntry(index, entryBefore(index, span.record)) : say('timeline.why.neverSet');
    return { title: `${laneName(lane)} = ${figure(trace.value(span.record))} · ${when}`, text };
  }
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
  if (lane.type === 'semaphore')
    return say('timeline.why.semaphoreCrowd', { lane: laneName(lane), share: percent(shares[0]) });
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
    default: {
      const values = { process, what: waitName(trace, record) };
      const release = handoverAround(index, record)?.release ?? NONE;
      if (release === NONE) return say('timeline.why.blocked', values);
      return say('timeline.why.released', {
        ...values,
        other: processName(trace.pid(release)),
        call: entryName(trace, release),
      });
    }
  }
}
