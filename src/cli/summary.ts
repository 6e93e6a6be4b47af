// What `sopa run` tells a person.
import type { Run } from '../engine/run';
import { explainDeadlock, semaphoreWaits } from '../engine/standstill';
import { plain } from '../messages/errors';
import { say } from '../messages/say';
import { TIMES, type Times } from '../trace/metrics';
import { programName } from '../trace/run';
import { percent } from '../timeline/words';
import { endText, stateText } from '../trace/wording';
import { table } from './output';

export function summaryOf(run: Run): string[] {
  const { processes, average, cpuUse, diskUse, switches } = run.metrics;
  const cells = (times: Times, digits: number): string[] => TIMES.map((time) => times[time]?.toFixed(digits) ?? '-');
  const rows = processes.map((process) => {
    const line = `${process.disk} ${process.address}`;
    const end = process.end === null ? `(${stateText(process.state)})` : endText(process.end);
    return [
      `P${process.pid}`,
      `${line}  ${plain(programName(run.info, process) ?? '')}`.trim(),
      end,
      ...cells(process, 0),
    ];
  });
  const heading = say('cli.heading').split('|');
  const uses = [
    ...cpuUse.map((share, cpu) => `CPU ${cpu} ${percent(share)}`),
    ...diskUse.map((share, disk) => say('cli.diskUse', { disk, share: percent(share) })),
  ];
  return [
    ...stopLines(run),
    ...(rows.length > 0
      ? ['', ...table([heading, ...rows, [say('cli.average'), '', '', ...cells(average, 1)]], 3)]
      : []),
    '',
    say('cli.use', { uses: uses.join(', '), switches }),
  ];
}

function stopLines({ stop, ticks, tickLimit, log, simulation, info }: Run): string[] {
  if (stop === 'tick-limit') return [say(ticks < tickLimit ? 'cli.stop.interrupted' : 'cli.stop.limit', { ticks })];
  if (stop === 'input') return [say('cli.stop.input', { ticks })];
  if (stop === 'done') return [log.count > 0 ? say('cli.stop.done', { ticks }) : say('cli.stop.nothing')];
  return [
    say('cli.stop.deadlock', { ticks }),
    ...explainDeadlock(semaphoreWaits(simulation.machine.kernel), info.semaphores),
  ];
}
