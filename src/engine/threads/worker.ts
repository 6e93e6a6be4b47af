// The entry of every worker thread: a CPU or a few, one disk, the console or the timer.
import { workerData } from 'node:worker_threads';
import type { InterruptHandler } from '../../hardware/cpu';
import { setLanguage } from '../../messages/say';
import { Machine } from '../machine';
import { runTicks } from '../ticks';
import { Conductor, obey } from './conductor';
import { Switchboard, type Assignment } from './switchboard';

const { blueprint, switchboard, part, shares, spin } = workerData as Assignment;
setLanguage(blueprint.language);
const machine = new Machine(blueprint);
const { cpus, devices } = machine.hardware;
const board = new Switchboard(switchboard, shares.length);
const mailbox = board.mailboxes[part];

const countingKernel: InterruptHandler = {
  enter(interrupt, cpu) {
    board.countVisit(1);
    machine.kernel.enter(interrupt, cpu);
    board.countVisit(-1);
  },
};
const kernel = blueprint.concurrent ? countingKernel : machine.kernel;

if (part === 0) {
  const conductor = new Conductor(machine, kernel, board.mailboxes, shares, spin);
  mailbox.serve(false, () =>
    runTicks(machine, conductor, { until: board.until, haltWhenQuiet: board.haltWhenQuiet === 1 }),
  );
} else if (part < shares.length) {
  mailbox.serve(spin, (order, chosen) => obey(cpus, chosen, kernel, order));
} else {
  mailbox.serve(false, () => devices[part - shares.length].work(machine.clock.tick));
}
