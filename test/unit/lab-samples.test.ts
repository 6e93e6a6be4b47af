// Each sample of the laboratory does what its comments say.
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { reportOf } from '../../src/engine/report';
import { runInline } from '../../src/engine/run';
import { explore } from '../../src/lab/explore';
import { varied, type Experiment } from '../../src/lab/runner';
import { isScenarioName } from '../../src/lab/scenario/find';
import { grade } from '../../src/lab/scenario/grade';
import { readScenario } from '../../src/lab/scenario/read';
import { verify } from '../../src/lab/verify/verify';
import { Kind } from '../../src/trace/records';
import { Wait } from '../../src/trace/vocabulary';
import { sampleExperiment } from '../support/laboratory';
import { imageOf, runToEnd, workerFile } from '../support/machine';
import { samples } from '../support/project';

const SEEDS = 200;
const folder = join(samples, 'lab');

async function balances(experiment: Experiment): Promise<number[]> {
  const { outcomes } = await explore(experiment, SEEDS);
  return outcomes.map(({ diskChanges }) => diskChanges[0].words[0]);
}

function rewritten(name: string, change: (text: string) => string): Experiment {
  const { workload, ticks } = sampleExperiment(name);
  const text = change(workload.images[0].text);
  assert.notEqual(text, workload.images[0].text);
  return { workload: { ...workload, images: [imageOf([text])] }, ticks };
}

describe('the samples of the laboratory', function () {
  this.timeout(240_000);
  const names = readdirSync(folder);
  const cases = names.filter(isScenarioName).flatMap((name) => readScenario(join(folder, name)).cases);

  for (const subject of cases) {
    it(`pass the scenario "${subject.name}"`, async () => {
      const { status, failures } = await grade(subject);
      assert.deepEqual([status, failures], ['passed', []]);
    });
  }

  it('each have a scenario', () => {
    const images = names.filter((name) => name.endsWith('.disk')).map((name) => join(folder, name));
    assert.equal(images.length, 6);
    assert.deepEqual(new Set(cases.flatMap(({ disks }) => disks)), new Set(images));
  });

  it('lose an update on some seeds, and not without one', async () => {
    const experiment = sampleExperiment('Lost update');
    assert.deepEqual(await balances(experiment), [120, 110]);
    assert.equal(reportOf(runInline(experiment.workload)).disks[1][17], 120);
  });

  it('lose none with the lock, and it is the lock that cures', async () => {
    assert.deepEqual(await balances(sampleExperiment('Lost update, cured')), [120]);
    const unlocked = rewritten('Lost update, cured', (text) => text.replace('I N T 43', 'L C 0 0'));
    assert.deepEqual(await balances(unlocked), [120, 110]);
  });

  it('lose it the same way on the threads that the debugger uses', async () => {
    const experiment = sampleExperiment('Lost update');
    const { seed } = (await explore(experiment, SEEDS)).outcomes[1];
    const { workload } = varied(experiment, { seed });
    const threaded = reportOf(await runToEnd(workload, { engine: 'lockstep', workerFile }));
    assert.deepEqual(threaded, reportOf(runInline(workload)));
    assert.deepEqual(
      threaded.spans.filter(({ lane }) => lane === 'disk1').map(({ op }) => op),
      ['read', 'read', 'write', 'write'],
    );
  });

  it('have the consumer wait for a word, and later the producer for a place', () => {
    const { trace } = runInline(sampleExperiment('Producer and consumer').workload);
    const waits = [...trace.records()].filter(({ kind, detail }) => kind === Kind.Blocked && detail === Wait.Semaphore);
    assert.deepEqual([...new Set(waits.map(({ pid, unit }) => `P${pid} on ${unit}`))], ['P2 on 1', 'P1 on 0']);
  });

  it('deadlock the philosophers in a ring, unless one takes the forks the other way round', async () => {
    const stopsOf = async ({ workload }: Experiment): Promise<string[][]> =>
      (await verify(workload)).outcomes.map(({ stop, deadlock }) => [
        stop,
        ...deadlock.map(({ pid, semaphore }) => `${pid}>${semaphore}`),
      ]);
    assert.deepEqual(await stopsOf(sampleExperiment('Dining philosophers')), [
      ['deadlock', '2>1', '3>2', '4>3', '5>4', '6>0'],
      ['done'],
    ]);
    const cured = rewritten('Dining philosophers', (text) =>
      text.replace(/Hume\nL C 0 4([^]*?)L C 0 0/, (_, between) => `Hume\nL C 0 0${between}L C 0 4`),
    );
    assert.deepEqual(await stopsOf(cured), [['done']]);
  });
});
