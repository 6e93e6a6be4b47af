// The rules of docs/job-tables.md, followed one unit of time at a time, as on paper. It shares nothing with the kernel.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { runInline } from '../../src/engine/run';
import { ALL_POLICIES, type Settings } from '../../src/settings/settings';
import { jobsOf } from '../../src/trace/jobs';
import { tableOf } from './tables';

interface PaperJob {
  readonly arrival: number;
  readonly bursts: readonly number[];
  readonly priority: number;
}

const time = fc.integer({ min: 1, max: 14 });
const bursts = fc.array(time, { minLength: 1, maxLength: 6 }).map((all) => all.slice(1 - (all.length % 2)));
const rows = fc.array(fc.record({ arrival: fc.nat(20), bursts, priority: fc.integer({ min: -1, max: 4 }) }), {
  minLength: 1,
  maxLength: 8,
});
const options = fc.record({
  policy: fc.constantFrom(...ALL_POLICIES.filter((policy) => policy !== 'mlfq')),
  quantum: fc.integer({ min: 1, max: 4 }),
  cpus: fc.constantFrom(1, 1, 2, 3),
  urgent: fc.constantFrom('low', 'high'),
  requeue: fc.constantFrom('last', 'first'),
  io: fc.constantFrom('disk', 'parallel'),
  seed: fc.option(fc.nat(9)),
});
export const anyTable = fc.record({ rows, options });

/** Holds the machine to the paper, and gives the ticks that it checked. */
export function checkOnPaper({ rows, options }: { rows: readonly PaperJob[]; options: object }): number {
  const workload = tableOf(
    rows.map((job) => `,${job.arrival},${job.bursts.join(' ')},${job.priority}`),
    options,
  );
  const run = runInline(workload);
  const got = jobsOf(run).map(({ completion, turnaround, waiting, response, runs }) => ({
    completion,
    turnaround,
    waiting,
    response,
    runs,
  }));
  assert.deepEqual(got, onPaper(rows, workload.settings));
  return run.ticks;
}

function onPaper(table: readonly PaperJob[], { policy, quantum, urgent, requeue, io, cpus }: Settings) {
  const jobs = table.map((job) => ({
    ...{ ...job, at: 0, left: job.bursts[0], level: 0, slice: 0, since: 0, back: 0 },
    ...{ completion: 0, waiting: 0, runs: [] as number[][] },
  }));
  type Job = (typeof jobs)[number];
  const [queue, running] = [[] as Job[], new Array<Job | undefined>(cpus).fill(undefined)];
  let [away, diskFree, now] = [[] as Job[], 0, 0];

  const rank = (job: Job): number => {
    if (policy === 'sjf' || policy === 'srtf') return job.left;
    if (policy === 'hrrn') return -(now - job.since + job.left) / job.left;
    const [least, most] = [
      Math.min(0, ...table.map((each) => each.priority)),
      Math.max(...table.map((each) => each.priority)),
    ];
    const level = urgent === 'high' ? most - job.priority : job.priority - least;
    if (policy === 'priority') return Math.max(0, level - Math.floor((now - job.since) / quantum!));
    if (policy.startsWith('priority')) return urgent === 'high' ? -job.priority : job.priority;
    return policy.startsWith('feedback') ? job.level : 0;
  };
  const best = (): Job => queue.reduce((a, b) => (rank(b) < rank(a) ? b : a));
  const join = (job: Job): unknown => queue.push(Object.assign(job, { since: now }));
  const give = (cpu: number): void => {
    const job = (running[cpu] = queue.splice(queue.indexOf(best()), 1)[0]);
    const sliced = /^(rr|feedback|priority-preemptive|priority$)/.test(policy) && quantum;
    job.slice = sliced ? quantum * (policy === 'feedback-doubling' ? 2 ** job.level : 1) : Infinity;
  };

  for (; jobs.some(({ completion }) => completion === 0); now++) {
    const coming = [...away.filter(({ back }) => back === now), ...jobs.filter(({ arrival }) => arrival === now)];
    away = away.filter(({ back }) => back !== now);
    if (requeue !== 'first') coming.splice(0).forEach(join);
    running.forEach((job, cpu) => {
      if (!job || (job.left > 0 && job.slice > 0)) return;
      running[cpu] = undefined;
      if (job.left > 0) {
        if (queue.length + coming.length > 0) job.level++;
        join(job);
      } else if (job.at === job.bursts.length - 1) {
        job.completion = now;
      } else {
        job.back = diskFree = (io === 'parallel' ? now : Math.max(now, diskFree)) + job.bursts[job.at + 1];
        job.left = job.bursts[(job.at += 2)];
        away.push(job);
      }
    });
    coming.forEach(join);
    running.forEach((job, cpu) => !job && queue.length > 0 && give(cpu));
    while (/^(srtf|priority-preemptive|priority)$/.test(policy) && queue.length > 0) {
      const worst = (running as Job[]).reduce((a, b) => (rank(b) > rank(a) ? b : a));
      if (rank(best()) >= rank(worst)) break;
      join(worst);
      give(running.indexOf(worst));
    }

    for (const job of queue) job.waiting++;
    for (const job of running.filter((each) => each !== undefined)) {
      job.left--;
      job.slice--;
      if (job.runs.at(-1)?.[1] === now) job.runs.at(-1)![1]++;
      else job.runs.push([now, now + 1]);
    }
  }
  return jobs.map(({ arrival, completion, waiting, runs }) => {
    return { completion, turnaround: completion - arrival, waiting, response: runs[0][0] - arrival, runs };
  });
}
