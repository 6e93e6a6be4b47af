// Each lesson's starting file fails for the reason that it teaches, its solution passes, and tempting mistakes fail.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join, parse } from 'node:path';
import { isScenarioName } from '../../src/lab/scenario/find';
import { grade } from '../../src/lab/scenario/grade';
import { readScenario } from '../../src/lab/scenario/read';
import { analyseInput, isSourceName, readInput } from '../../src/workload/inputs';
import { root, samples } from '../support/project';

const MOST_PAGE_LINES = 26;
const lessons = join(samples, 'lessons');

/** The first failure of the starting file, and of each wrong file in test/lessons. */
const FAILURES: Record<string, Record<string, RegExp>> = {
  '01-first-program': { start: /^n = 4: expect\.prints: 0$/, 'test-last': /^n = 0: expect\.stop: tick-limit/ },
  '02-files': { start: /is quick.*P1\.turnaround/, 'whole-buffer': /copy is exact: expect\.disk1/ },
  '03-convoy': { start: /average\.waiting: 15\.2/, 'shortest-first': /poster\.completion: 14/ },
  '04-shortest-first': { start: /^SJF: .*A: \?/, 'missed-arrival': /^SJF: .*: D: 12; E: 13$/ },
  '05-quantum': { start: /click1\.turnaround/, tiny: /expect\.switches/ },
  '06-scheduler': { start: /mother\.waiting/, srtf: /mother\.waiting/, cooperative: /mother\.waiting/ },
  '07-lost-update': { start: /disk0\.200: 3[78]$/, 'each-access': /disk0\.200: 3[78]$/ },
  '08-rendezvous': {
    start: /before\[0\]: "call"/,
    'wait-first': /stop: deadlock/,
    'take-turns': /either may begin: sometimes\[1\]/,
  },
  '09-bounded-buffer': {
    start: /empty shelf: expect\.atMost/,
    'wait-inside': /stop: deadlock/,
    'one-place': /fills the shelf/,
  },
  '10-readers-writers': {
    start: /together: sometimes/,
    'no-lock': /always alone: expect\.atMost/,
    'bare-count': /always alone: expect\.atMost/,
  },
  '11-philosophers': { start: /stop: deadlock/, 'all-swap': /stop: deadlock/, 'one-lock': /together: sometimes/ },
  '12-barrier': {
    start: /expect\.prints: "here", ("here", )?"on"/,
    'one-signal': /stop: deadlock/,
    'bare-count': /stop: deadlock/,
  },
};

async function firstFailure(lesson: string, submission: string[]): Promise<string | undefined> {
  const folder = join(lessons, lesson);
  for (const subject of readScenario(join(folder, readdirSync(folder).find(isScenarioName)!)).cases) {
    const { status, failures, notes } = await grade(subject, { submission, allowCode: true });
    assert.notEqual(status, 'error', notes.join('\n'));
    if (status === 'failed') return `${subject.name}: ${failures[0].field}: ${failures[0].got}`;
  }
  return undefined;
}

describe('the lessons', () => {
  it('are all in both indexes, each with a page of one screen', () => {
    assert.deepEqual(readdirSync(lessons), Object.keys(FAILURES));
    for (const page of ['README.md', 'LEIAME.md']) {
      for (const lesson of readdirSync(lessons)) {
        assert.ok(readFileSync(join(samples, page), 'utf8').includes(`(lessons/${lesson}/${page})`), lesson);
        assert.ok(
          readFileSync(join(lessons, lesson, page), 'utf8')
            .trim()
            .split('\n').length <= MOST_PAGE_LINES,
          lesson,
        );
      }
    }
  });

  it('start from sources with no warnings', () => {
    const sources = readdirSync(lessons, { recursive: true, encoding: 'utf8' }).filter(isSourceName);
    assert.equal(sources.length, 9);
    assert.deepEqual(
      sources.flatMap((path) =>
        analyseInput(readInput(join(lessons, path))).notes.map(({ text }) => `${path}: ${text}`),
      ),
      [],
    );
  });

  for (const [lesson, { start, ...mistakes }] of Object.entries(FAILURES)) {
    it(`${lesson} fails as it is given, passes when solved, and fails ${Object.keys(mistakes).join(', ')}`, async () => {
      const folder = join(root, 'test', 'lessons', lesson);
      const { solution, ...wrong } = Object.fromEntries(
        readdirSync(folder).map((name) => [parse(name).name, join(folder, name)]),
      );
      assert.match((await firstFailure(lesson, [])) ?? 'passed', start);
      assert.equal(await firstFailure(lesson, [solution]), undefined);
      assert.deepEqual(Object.keys(wrong).sort(), Object.keys(mistakes).sort());
      for (const [name, path] of Object.entries(wrong))
        assert.match((await firstFailure(lesson, [path])) ?? 'passed', mistakes[name]);
    });
  }
});
