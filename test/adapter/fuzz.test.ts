import assert from 'node:assert/strict';
import fc from 'fast-check';
import { ErrorId } from '../../src/debug/adapter';
import { Client, stopAdapters } from '../support/adapter';
import { READER, RECURSION, WAITER } from './programs';

const COMMANDS =
  `initialize launch configurationDone attach restart threads stackTrace source scopes variables locations
  setVariable setExpression evaluate completions continue pause next stepIn stepOut stepBack reverseContinue setBreakpoints
  setFunctionBreakpoints setExceptionBreakpoints exceptionInfo dataBreakpointInfo setDataBreakpoints setInstructionBreakpoints
  readMemory writeMemory disassemble sopa/goToTick sopa/stepTick sopa/stepEvent sopa/setSpeed sopa/setStepping sopa/enterLine
  sopa/imageEdited sopa/received constructor __proto__`.split(/\s+/);

const TEXTS =
  `R0|P1.R0|P2.mem[3]|R15 = 200|PC = 127|PC = -1|R15 = -9|mem[1] = C A L L|mem[127] = 4|ram[300]|disk0[3]|1/0|0 0|1 10|0 22|kill 1|input 3
  |@5 0 0|OPEN|switch|timer|illegal-access|0x10400|0x30FFC|% 2|{R0}|max|machine|repl|Registers|[3]|P1|AAAA|x|mem[x]|main|A|7|instruction|`.split(
    /\s*\|/,
  );

function requests(path: string) {
  const number = fc.oneof(
    { weight: 8, arbitrary: fc.integer({ min: -1, max: 12 }) },
    { weight: 1, arbitrary: fc.constantFrom(1000, 2001, 2 ** 31, -(2 ** 40), 0.5) },
  );
  const text = fc.oneof(
    { weight: 8, arbitrary: fc.constantFrom(...TEXTS) },
    { weight: 1, arbitrary: fc.string({ unit: 'binary' }) },
  );
  const each = (keys: string, value: fc.Arbitrary<unknown>) =>
    Object.fromEntries(keys.split(' ').map((key) => [key, value]));
  const options = fc.record(each('condition hitCondition logMessage', text), { requiredKeys: [] });
  const target = fc.record({
    ...each('line column offset', number),
    ...each('name dataId instructionReference', text),
  });
  const wellTyped = fc.record({
    ...each('threadId', fc.constantFrom(1, 1, 2, 2, 3)),
    ...each(
      'frameId variablesReference locationReference start count offset column instructionCount instructionOffset tick serial',
      number,
    ),
    ...each('expression value name text data memoryReference line speed stepping granularity', text),
    back: fc.boolean(),
    path: fc.constant(path),
    source: fc.constant({ path }),
    filters: fc.array(text, { maxLength: 2 }),
    breakpoints: fc.array(
      fc.tuple(target, options).map((parts) => Object.assign({}, ...parts)),
      { maxLength: 3 },
    ),
  });
  const spoilt = wellTyped.chain((args) =>
    fc.tuple(fc.constantFrom(...Object.keys(args)), fc.jsonValue()).map(([key, value]) => ({ ...args, [key]: value })),
  );
  const args = fc.oneof(
    { weight: 6, arbitrary: wellTyped },
    { weight: 2, arbitrary: spoilt },
    { weight: 1, arbitrary: fc.jsonValue() },
  );
  return fc.tuple(fc.constantFrom(...COMMANDS), args);
}

describe('random requests', () => {
  afterEach(stopAdapters);

  const IMAGE = [...READER, ...RECURSION, ...WAITER];
  const PROGRAMS = { exec: ['0 0', '1 10', '0 22'], diskLatency: 2 };
  const SOURCE = [
    'macro twice n',
    'V n',
    'P n',
    'end',
    'top: twice 1',
    'CALL get',
    'JPA top',
    'get: GET 0',
    'RETC',
    'x: word 1, 2',
  ];
  const cases: [string, string[], string?, object?][] = [
    ['on the lockstep engine', IMAGE, undefined, { ...PROGRAMS, engine: 'lockstep' }],
    ['on a source', SOURCE, 'a.sopa', { exec: ['main', '1 main'], diskLatency: 2, engine: 'inline' }],
    ['on the free engine', IMAGE, undefined, { ...PROGRAMS, engine: 'free' }],
    ['before any launch', IMAGE],
    ['on a table', ['job,arrival,burst', 'A,1,4 2 9', 'B,2.5,20'], 'a.csv', { exec: [], quantum: 2, cpus: 2 }],
  ];
  for (const [seed, [title, lines, file, keys]] of cases.entries()) {
    it(`each get an answer or a clear error, ${title}`, async () => {
      const client = new Client(lines, [], file);
      const responses: string[] = [];
      client.child.stdout.on('data', (data) => responses.push(String(data)));
      if (keys) await client.boot({ ...keys, stopOnEntry: true });
      let answered = 0;
      for (const [command, args] of fc.sample(requests(client.path), { seed, numRuns: keys ? 900 : 300 })) {
        await client.ask(command, args).then(
          () => answered++,
          ({ message }) => assert.match(message, /\w+ \w+/, command),
        );
      }
      assert.equal(
        new RegExp(`.{300}"error":\\{"id":${ErrorId.Internal}.{200}`, 's').exec(responses.join(''))?.[0],
        undefined,
      );
      assert.deepEqual(client.bodiesOf('terminated'), [], client.output.slice(-300));
      assert.ok(answered > (keys ? 350 : 30), `only ${answered} were answered`);
      await client.ask('disconnect');
      assert.deepEqual(await client.exited, [0, null]);
    }).timeout(240_000);
  }

  it('that are not even JSON end the adapter in good order', async () => {
    const client = await new Client(READER).boot();
    client.child.stdin.write('Content-Length: 5\r\n\r\n{oops');
    assert.deepEqual(await client.exited, [0, null]);
  });
});
