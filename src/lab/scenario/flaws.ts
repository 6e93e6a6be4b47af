// What is wrong with a case that the format alone cannot say.
import { isTableName } from '../../jobs/input';
import { messageOf, quote } from '../../messages/errors';
import { say } from '../../messages/say';
import { JOB_SETTINGS, readNumber } from '../../settings/settings';
import { TIMES } from '../../trace/metrics';
import { readTimedLine } from '../../workload/lines';
import type { Expectation } from './expectation';
import type { CaseFields } from './format';
import type { Complaint, Path } from './source';

export function flawsOf(fields: CaseFields): Complaint[] {
  const { disks, exec, setup, all, expect, sometimes, seeds, verify, quantum } = fields;
  const missing = (key: string): Complaint => ({ path: [], text: say('scenario.missing', { key: quote(key) }) });
  const isForJobs =
    disks?.some(isTableName) || [expect, ...(sometimes ?? [])].some((each) => each?.jobs ?? each?.answers);
  return [
    ...(disks ? [] : [missing('disks')]),
    ...(exec || setup || all || isForJobs ? [] : [missing('exec')]),
    ...(expect || sometimes ? [] : [missing('expect')]),
    ...(sometimes && !seeds && !verify ? [{ path: ['sometimes'], text: say('scenario.needsSeeds') }] : []),
    ...(exec ?? []).flatMap((line, index) => thrownBy(['exec', index], () => readTimedLine(line))),
    ...thrownBy(['quantum'], () => readNumber(JOB_SETTINGS.quantum, 'quantum', quantum)),
    ...(verify
      ? timedFields(fields).map((path) => ({ path, text: say('scenario.untimed', { key: quote(path.at(-1)) }) }))
      : []),
  ];
}

function thrownBy(path: Path, read: () => unknown): Complaint[] {
  try {
    read();
    return [];
  } catch (error) {
    return [{ path, text: messageOf(error) }];
  }
}

/** Those that are about one timed run. */
function timedFields({ schedule, expect = {}, sometimes = [] }: CaseFields): Path[] {
  const within = (at: Path, { processes = {}, ...rest }: Expectation): Path[] => [
    ...(['average', 'switches', 'jobs', 'answers'] as const).filter((key) => key in rest).map((key) => [...at, key]),
    ...Object.entries(processes).flatMap(([name, process]) =>
      TIMES.filter((time) => time in process).map((time) => [...at, 'processes', name, time]),
    ),
  ];
  return [
    ...(schedule === undefined ? [] : [['schedule']]),
    ...within(['expect'], expect),
    ...sometimes.flatMap((each, index) => within(['sometimes', index], each)),
  ];
}
