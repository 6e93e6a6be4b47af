// What the things in the picture mean, in sentences.

import { say } from '../messages/say';
import { Kind } from '../trace/records';
import type { DiskOperation, ReadyCause } from '../trace/vocabulary';
import { explainEnd, explainEntry, explainTurn } from './decisions';
import { handoverAround } from './handover';
import { explainJobSpan } from './jobs/explain';
import { NONE } from './lists';
import { isScheduled, requestOf } from './now';
import { entryBefore } from './operation';
import { sum, ticksIn } from './pieces';
import type { Lane, RunIndex } from './run-index';
import type { Target } from './scene';
import {
  entryName,
  figure,
  fullName,
  laneName,
  percent,
  processName,
  stateNames,
  ticksText,
  timeText,
  waitName,
} from './words';

export interface Explanation {
  /** What it is, and when. */
  readonly title: string;
  readonly text: string;
}

export function explain(index: RunIndex, target: Target): Explanation {
  const { info, trace } = index;
  const { lane } = target;
  if (target.type === 'mark') {
    const { record, others } = target;
    const isEntry = trace.kind(record) === Kind.Entry;
    const name = isEntry ? `${entryName(index, record)} · INT ${trace.detail(record)}` : stateNames(index, record)[0];
    const text = isEntry ? explainEntry(index, record) : explainEnd(index, record);
    const title = `${laneName(index.info, lane)} · ${name} · ${say('timeline.endOfTick', { tick: figure(trace.tick(record)) })}`;
    return { title, text: others > 0 ? `${text} ${say('timeline.why.others', { count: others })}` : text };
  }
  // A span that was open when it was picked may have ended since.
  const span = target.type === 'span' ? index.trackOf(lane).spanAt(target.from) : { ...target, record: NONE };
  const [from, to] = [span.from, Math.min(span.to, index.ticks)];
  const when = `${timeText(info, from)}–${timeText(info, to)}${info.table ? '' : ` · ${ticksText(to - from)}`}`;
  if (lane.type === 'schedule' && span.record !== NONE) return explainStep(index, span.record, when);
  if (span.record === NONE)
    return { title: `${laneName(index.info, lane)} · ${when}`, text: explainStretch(index, target, from, to) };
  if (lane.type === 'semaphore') {
    const isSet = trace.kind(span.record) === Kind.Semaphore;
    const text = isSet ? explainEntry(index, entryBefore(index, span.record)) : say('timeline.why.neverSet');
    return { title: `${laneName(index.info, lane)} = ${figure(trace.value(span.record))} · ${when}`, text };
  }
  const what = lane.type === 'process' ? stateNames(index, span.record)[0] : laneName(index.info, lane);
  const title = `${fullName(index, trace.pid(span.record))} · ${what} · ${when}`;
  return { title, text: info.table ? explainJobSpan(index, lane, span.record) : explainSpan(index, span.record) };
}

/** A step ends with the first call or fault of its process. */
function explainStep(index: RunIndex, step: number, when: string): Explanation {
  const { info, trace, entries } = index;
  const [pid, { to }] = [trace.pid(step), index.steps.spanOf(step)];
  const last = [entries[0].call, entries[0].fault]
    .map((list) => list.at(list.countBefore(step)))
    .find((entry) => entry !== NONE && trace.tick(entry) < to);
  const place = say('timeline.step.title', { step: trace.value(step) + 1, steps: info.schedule!.length });
  const text =
    last === undefined ? say('timeline.step.what', { process: processName(pid) }) : explainEntry(index, last);
  return { title: `${place} · ${fullName(index, pid)} · ${when}`, text };
}

function explainStretch(index: RunIndex, { type, lane }: Target, from: number, to: number): string {
  if (type === 'span' && index.info.table) return explainJobSpan(index, lane, NONE);
  if (type === 'span' && lane.type === 'cpu' && isScheduled(index, to - 1)) return say('timeline.step.idle');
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
    return say('timeline.why.semaphoreCrowd', { lane: laneName(index.info, lane), share: percent(shares[0]) });
  if (lane.type !== 'process')
    return say('timeline.why.crowd', { lane: laneName(index.info, lane), busy: percent(sum(shares)) });
  const [running, ready, other] = shares.map(percent);
  return say('timeline.why.processCrowd', { process: laneName(index.info, lane), running, ready, other });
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
      if (isScheduled(index, trace.tick(record) + 1)) return say('timeline.step.waited', { process });
      const codes = [
        'timeline.why.loaded',
        'timeline.why.unblocked',
        'timeline.why.sliced',
        'timeline.why.displaced',
      ] as const;
      return say(codes[detail as ReadyCause], { process });
    }
    default: {
      const values = { process, what: waitName(index, record) };
      const release = handoverAround(index, record)?.release ?? NONE;
      if (release === NONE) return say('timeline.why.blocked', values);
      return say('timeline.why.released', {
        ...values,
        other: processName(trace.pid(release)),
        call: entryName(index, release),
      });
    }
  }
}
