import fc from 'fast-check';
import assert from 'node:assert/strict';
import { runInline, type Run } from '../../src/engine/run';
import { Interrupt } from '../../src/isa/interrupts';
import { setLanguage } from '../../src/messages/say';
import { PAPER } from '../../src/timeline/colours';
import { explain } from '../../src/timeline/explain';
import { layOut } from '../../src/timeline/layout';
import { RunIndex, type Lane } from '../../src/timeline/run-index';
import type { Target } from '../../src/timeline/scene';
import { chainOf, placeOf } from '../../src/timeline/selection';
import { storyOf } from '../../src/timeline/story';
import { workloadOn } from '../../src/workload/read';
import { EXIT, imageOf, MARK, workloadOf } from '../support/machine';
import { anyRunPlan, barAt, markOf, programsRun, start, textbookRun } from '../support/timeline-runs';

function pointAt(run: Run, wanted: (target: Target) => boolean) {
  const index = RunIndex.of(run);
  const { regions } = layOut(index, { width: 20_000, view: { from: 0, to: run.ticks }, theme: PAPER });
  const { target } = regions.find((region) => wanted(region.target))!;
  const chain = chainOf(index, target);
  const story = chain && storyOf(index, chain).map(({ tick, text }) => `${tick}: ${text}`);
  return { ...explain(index, target), story, place: placeOf(index, target) };
}

describe("the timeline's explanations", () => {
  afterEach(() => setLanguage('en'));

  it('say that a call failed, and why', () => {
    const run = runInline(workloadOf(['L C 0 1', 'I N T 36', EXIT, MARK]));
    assert.match(pointAt(run, markOf(run, Interrupt.Get)).text, /^The GET of P1 failed .* not open/);
    const { shapes } = layOut(RunIndex.of(run), { width: 900, view: { from: 0, to: run.ticks }, theme: PAPER });
    const label = shapes.find((shape) => shape.type === 'label' && shape.text === 'GET failed');
    assert.equal(label?.type === 'label' && label.colour, PAPER.error);
  });

  it('say which call gave a semaphore its value', () => {
    const run = programsRun([start('Taker'), start('Giver'), start('Giver'), start('Spinner')], {}, 200);
    assert.match(pointAt(run, barAt('semaphore', 2, 50)).text, /^No SEMINIT or V came before/);
    const { title, text } = pointAt(run, barAt('semaphore', 2, 150));
    assert.match(title, /^Semaphore 2 = 1 · /);
    assert.equal(text, 'P3 called V on semaphore 2. Its value became 1.');
  });

  it("tell a replayed schedule step by step, in the source's names", () => {
    const source = ['const LOCK = 3', 'program setup', 'SEMINIT LOCK, 1', 'EXIT'].concat(
      ['a', 'b'].flatMap((name) => [`program ${name}`, 'P LOCK', 'V LOCK', 'EXIT']),
    );
    const run = runInline(workloadOn([imageOf(source, 'lock.sopa')], { all: true, schedule: '2 3 2' }));
    const { steps } = RunIndex.of(run);
    const at = (type: Lane['type'], number: number, step: number) =>
      pointAt(run, barAt(type, number, steps.spanOf(steps.get(step)).from));
    assert.match(at('schedule', 0, 1).title, /^Step 2 of 3 · P3 b · /);
    assert.equal(at('schedule', 0, 1).text, 'P3 called P on semaphore 3 (LOCK). P3 blocked on semaphore 3 (LOCK).');
    assert.equal(at('cpu', 0, 0).text, 'P2 had taken its turn, after 2 instructions; the schedule has P3 next.');
    assert.equal(at('process', 2, 1).text, 'P2 was ready, and waited for its turn in the schedule.');
    assert.equal(at('process', 3, 2).text, 'P3 was blocked on semaphore 3 (LOCK) until P2 called V(LOCK).');
    assert.match(at('semaphore', 3, 1).title, /^LOCK = 0 · /);
    assert.doesNotMatch(at('cpu', 0, 3).text, /schedule/);
  });

  it('say why a process left its CPU, and who came next', () => {
    const why = (tick: number): string => pointAt(textbookRun(), barAt('cpu', 0, tick)).text;
    assert.equal(why(0), 'No process was ready, so the CPU ran the dummy process.');
    assert.equal(why(2), "P1's slice ended after 4 instructions; P2 had waited longest.");
    assert.equal(why(6), 'P2 ended after 3 instructions; P3 had waited longest.');
    assert.equal(why(12), "P1's slice ended after 4 instructions; nobody else was ready, so it got another.");
    assert.equal(why(31), 'P1 ended after 4 instructions; nobody was ready to take the CPU.');
    setLanguage('pt-BR');
    assert.equal(why(2), 'A fatia de tempo de P1 acabou depois de 4 instruções; P2 esperava havia mais tempo.');
  });

  it('name the policy that preempted a process', () => {
    const exec = [`${start('Spinner')} 5`, `@10 ${start('Counter')} 1`];
    const run = programsRun(exec, { cpus: 1, policy: 'priority', diskLatency: 2, slice: 50 }, 60);
    assert.equal(
      pointAt(run, barAt('cpu', 0, 5)).text,
      'P1 was preempted after 10 instructions; the priority policy chose P2.',
    );
  });

  it('say what entered the kernel, and what it did', () => {
    const run = programsRun([start('Reader'), start('Trespasser', 1), `@100 ${start('Killer')}`]);
    const why = (interrupt: Interrupt): string => pointAt(run, markOf(run, interrupt)).text;
    assert.equal(
      why(Interrupt.Console),
      'The operator entered a line. It created P1, from disk 0, address 10. P1 got partition 2.',
    );
    assert.equal(why(Interrupt.Disk0), "Disk 0 finished P1's load. P1 joined the ready queue.");
    assert.equal(why(Interrupt.Get), 'P1 called GET. P1 blocked on disk 0.');
    assert.equal(why(Interrupt.Print), 'P1 called PRINT. The console showed “JPA. (1246773504)”.');
    assert.equal(why(Interrupt.IllegalAccess), 'P2 reached outside its partition, so the kernel ended it.');
  });

  it('join a disk operation from its call to the next dispatch, from any of its parts', () => {
    const run = programsRun([start('Reader'), start('Spinner')], { cpus: 1 }, 200);
    const story = [
      '36: P1 calls GET',
      '37: 24 ticks in the queue',
      '61: Disk 0: read, 30 ticks',
      '90: CPU 0 serves the interrupt',
      '100: P1 runs on CPU 0, 9 ticks later',
    ];
    for (const part of [barAt('disk', 0, 70), barAt('process', 1, 70), markOf(run, Interrupt.Get)])
      assert.deepEqual(pointAt(run, part).story, story);
  });

  it('join a wait for a semaphore to the V that ended it', () => {
    const run = programsRun([start('Taker'), start('Giver')], { cpus: 1 });
    const story = [
      '32: P1 calls P(2)',
      '33: 30 ticks in the queue',
      '62: P2 calls V(2)',
      '64: P1 runs on CPU 0, 1 tick later',
    ];
    for (const part of [barAt('process', 1, 40), markOf(run, Interrupt.P), markOf(run, Interrupt.V)])
      assert.deepEqual(pointAt(run, part).story, story);
    assert.equal(pointAt(run, barAt('process', 1, 40)).text, 'P1 was blocked on semaphore 2 until P2 called V(2).');
  });

  it('tell of no wait when V comes in the tick of the P', () => {
    const run = runInline(workloadOf(['L C 0 0', 'I N T 43', EXIT, MARK, 'I N T 44', EXIT, MARK], ['0 0', '1 4']));
    assert.deepEqual(pointAt(run, markOf(run, Interrupt.P)).story, [
      '32: P1 calls P(0)',
      '32: P2 calls V(0)',
      '34: P1 runs on CPU 0, 1 tick later',
    ]);
  });

  it("lead to a bar's first tick and its CPU, and to the instruction that made a call", () => {
    const run = programsRun([start('Spinner'), start('Reader', 1)], {}, 100);
    assert.deepEqual(pointAt(run, barAt('process', 2, 34)).place, { tick: 32, cpu: 1 });
    assert.deepEqual(pointAt(run, markOf(run, Interrupt.Open)).place, { tick: 35, cpu: 1 });
    assert.deepEqual(pointAt(run, barAt('disk', 1, 10)).place, { tick: 2 });
  });

  it('are whole sentences for everything in any picture', () => {
    const property = fc.property(anyRunPlan, fc.constantFrom(300, 3_000), (plan, width) => {
      const index = RunIndex.of(programsRun(...plan));
      const options = { width, view: { from: 0, to: index.ticks }, theme: PAPER };
      for (const [at, { target }] of layOut(index, options).regions.entries()) {
        const { title, text } = explain(index, target);
        const chain = chainOf(index, target);
        const steps = chain ? storyOf(index, chain) : [];
        assert.match(text, /^\p{Lu}.*\.$/u);
        assert.doesNotMatch([title, text, ...steps.map((step) => step.text)].join(), /undefined|NaN|∞|[{}]|-\d|P0/);
        assert.ok(steps.every(({ tick }, next) => tick >= (steps[next - 1]?.tick ?? 0) && tick <= index.ticks));
        if (chain && at % 40 === 0)
          assert.doesNotMatch(JSON.stringify(layOut(index, { ...options, selected: target }).shapes), /null/);
      }
    });
    fc.assert(property, { seed: 5, numRuns: 40 });
  });
});
