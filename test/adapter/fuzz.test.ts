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
  |@5 0 0|OPEN|switch|timer|illegal-access|0x10400|0x30FFC|% 2|{R0}|max|machine|repl|Registers|[3]|P1|AAAA|`.split(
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
    ...each('expression value name text data memoryReference line speed stepping', text),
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

  for (const [seed, engine] of ['lockstep', 'inline', 'free', undefined].entries()) {
    it(`each get an answer or a clear error, ${engine ? `on the ${engine} engine` : 'before any launch'}`, async () => {
      const client = new Client([...READER, ...RECURSION, ...WAITER]);
      const responses: string[] = [];
      client.child.stdout.on('data', (data) => responses.push(String(data)));
      if (engine) await client.boot({ engine, exec: ['0 0', '1 10', '0 22'], diskLatency: 2, stopOnEntry: true });
      let answered = 0;
      for (const [command, args] of fc.sample(requests(client.path), { seed, numRuns: engine ? 1200 : 300 })) {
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
      assert.ok(answered > (engine ? 500 : 30), `only ${answered} were answered`);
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
