import { say } from '../../messages/say';
import { Kind } from '../../trace/records';
import { NONE } from '../lists';
import type { Lane, RunIndex } from '../run-index';
import { shortName } from '../words';
import { decisionsAt } from './decisions';

/** What a bar of a Gantt chart is, or the idle time if `record` is `NONE`. */
export function explainJobSpan(index: RunIndex, lane: Lane, record: number): string {
  if (record === NONE) return say(lane.type === 'cpu' ? 'gantt.why.idle' : 'timeline.why.idleDisk');
  const { kind, tick, pid } = index.trace.at(record);
  const job = shortName(index.info, pid);
  if (kind === Kind.Running) return decisionsAt(index, tick + 1).findLast((decision) => decision.pid === pid)!.text;
  if (kind === Kind.Ready) return say('gantt.why.ready', { job });
  if (kind === Kind.DiskIssue) return say('gantt.why.disk', { job });
  return say(index.info.settings.io === 'parallel' ? 'gantt.why.parallel' : 'gantt.why.queued', { job });
}
