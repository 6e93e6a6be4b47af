import assert from 'node:assert/strict';
import { debug, debugToStop as onAnyEngine, stopAdapters, type Setup } from '../support/adapter';
import { BOTH, COUNT, HELLO, READER, RECURSION, WAITER } from './programs';

/** What is shown between ticks owes nothing to threads, which take a while to start. */
function debugToStop(lines: readonly string[], setup?: Setup) {
  return onAnyEngine(lines, { engine: 'inline', ...setup });
}

describe('inspecting', () => {
  afterEach(stopAdapters);

  it('has a thread and a frame for each CPU, idle or not', async () => {
    const client = await debugToStop(['// Greeter', ...HELLO], { cpus: 3 });
    const { threads } = await client.ask('threads');
    assert.deepEqual(threads, [
      { id: 1, name: 'CPU 0 · P1 Greeter' },
      { id: 2, name: 'CPU 1 · idle' },
      { id: 3, name: 'CPU 2 · idle' },
    ]);
    assert.equal((await client.frames(0))[0].name, 'P1 +0 · R0 ← mem[3]');
    assert.deepEqual(
      (await client.frames(2)).map(({ name, source }) => [name, source]),
      [['dummy · idle', undefined]],
    );
  });

  it("keeps the user's file in sight when a step leaves the CPU idle", async () => {
    const client = await debugToStop(READER, { breakpoints: [5, 7] });
    const shown = async () =>
      (await client.frames())
        .filter(({ source }) => source)
        .map(({ name, source, line }) => [name, source!.path, line]);
    await client.go('stepIn');
    assert.deepEqual(await shown(), [['P1 +4 · blocked on disk 1', client.path, 5]]);
    await client.go('continue');
    await client.go('next');
    assert.deepEqual(await shown(), [['P1 · ended (exit)', client.path, 7]]);
    const [{ variablesReference }] = (await client.ask('scopes', { frameId: (await client.frames())[1].id })).scopes;
    assert.match((await client.ask('variables', { variablesReference })).variables[1].value, /^77 /);
    await client.go('sopa/goToTick', 0, { tick: 0 });
    assert.deepEqual(await shown(), [['no process', client.path, 1]]);
  });

  it('shows registers as decimal, hex and bytes, with the MMU and the slice', async () => {
    const client = await debugToStop(HELLO, { breakpoints: [2] });
    const registers = await client.values('Registers');
    const numbered = Array.from({ length: 16 }, (_, number) => `R${number}`);
    assert.deepEqual(Object.keys(registers), ['PC', 'Z', 'E', 'L', ...numbered, 'IR', 'slice', 'base', 'limit']);
    assert.equal(registers.R0, '1330323745 · 0x4F4B2121 · 79 75 33 33 · "OK!!"');
    assert.equal(registers.IR, '1280114691 · last: L M 0 3 · R0 ← mem[3]');
    assert.deepEqual(
      ['R15', 'PC', 'Z', 'base', 'limit', 'slice'].map((name) => parseInt(registers[name])),
      [128, 1, 0, 256, 128, 4],
    );
  });

  it('lets VS Code open the registers at each stop, until the user opens another scope', async () => {
    const client = await debugToStop(COUNT);
    const opened = async () =>
      (await client.ask('scopes', { frameId: 1000 })).scopes.find(({ expensive }) => !expensive)?.name;
    await client.values('Registers');
    assert.equal(await opened(), 'Registers');
    await client.values('Processes');
    assert.deepEqual([await opened(), await opened()], [undefined, 'Registers']);
  });

  it('describes the registers in the language of the client', async () => {
    const client = await debugToStop(['C P 0 1', ...HELLO], { breakpoints: [2], locale: 'pt-BR' });
    const { variables } = await client.ask('variables', { variablesReference: await client.reference('Registers') });
    assert.deepEqual(
      [variables[0].type, variables[4].type],
      ['endereço da próxima instrução', 'registrador de uso geral'],
    );
    assert.deepEqual(
      variables.slice(-4).map(({ value }) => value.replace(/^\d+ · /, '')),
      [
        'última: C P 0 1 · compara R0 com R1',
        'interrupções do timer restantes',
        'início da partição',
        'tamanho da partição',
      ],
    );
  });

  it('shows every PCB, with what it waits for, its context, its files and a link to its line', async () => {
    const client = await debugToStop([...READER, ...WAITER, ...COUNT], {
      cpus: 1,
      partitions: 6,
      exec: ['0 0', '1 10', '0 14', '1 14', '0 14'],
    });
    await client.go('sopa/goToTick', 0, { tick: 50 });
    assert.deepEqual(await client.values('Processes'), {
      P1: 'blocked on disk 1',
      P2: 'blocked on semaphore 3',
      P3: 'loading',
      P4: 'loading',
      P5: 'waiting for memory',
    });
    assert.deepEqual(await client.values('Processes', 'P1'), {
      state: 'blocked',
      waitsFor: 'disk 1',
      source: 'lição 1.disk:5',
      program: 'disk 0 address 0',
      context: 'saved, PC = 5',
      partition: '2 · ram[256…383]',
      files: 'descriptors: 1',
      cpuTicks: '5',
      readyTicks: '0',
    });
    assert.equal((await client.values('Processes', 'P5')).state, 'waiting-memory');
    assert.match((await client.values('Processes', 'P1', 'context')).R2, /^8 /);
    assert.deepEqual(await client.values('Processes', 'P1', 'files'), { 1: 'reading disk 1 from 8, now at 8' });

    const { variables } = await client.ask('variables', {
      variablesReference: await client.reference('Processes', 'P2'),
    });
    const { source, line } = await client.ask('locations', {
      locationReference: variables.find(({ name }) => name === 'source').valueLocationReference,
    });
    assert.deepEqual([source.path, line], [client.path, 12]);
    assert.deepEqual(
      client
        .bodiesOf('sopa/places')
        .at(-1)
        .places.map(({ pid, line }) => [pid, line]),
      [
        [1, 5],
        [2, 12],
        [3, 15],
        [4, 15],
      ],
    );

    const { overview } = client.bodiesOf('sopa/progress').at(-1);
    const place = { path: client.path, line: 5 };
    assert.deepEqual(
      [overview.processes[0], overview.processes[4].state, overview.standstill],
      [
        { pid: 1, place, state: 'blocked on disk 1', cpu: null, pc: 5, cpuTicks: 5, readyTicks: 0 },
        'waiting for memory',
        null,
      ],
    );
    assert.deepEqual(overview.queues, [
      { name: 'ready', pids: [] },
      { name: 'disk 0', pids: [3] },
      { name: 'disk 1', pids: [4, 1] },
      { name: 'memory', pids: [5] },
      { name: 'sem 3', pids: [2], value: 0 },
    ]);

    const queues = await client.values('Queues');
    assert.deepEqual([queues.ready, queues.memory, queues.disk0, queues.disk1], ['empty', 'P5', 'P3', 'P4, P1']);
    assert.deepEqual(await client.values('Queues', 'disk1'), {
      P4: 'load at 14 · in service, ticks left: 12',
      P1: 'read at 8 · waiting',
    });
    assert.equal((await client.values('Queues', 'semaphores'))['[3]'], '0 · waiting: P2');
    assert.deepEqual(Object.values(await client.values('Partitions')).slice(2), ['P1', 'P2', 'P3', 'P4']);
  });

  it('shows the ready queue, and an interrupt that no CPU has served yet', async () => {
    const client = await debugToStop(COUNT, { cpus: 1, exec: [...BOTH, '@30 input 5'] });
    assert.equal((await client.values('Queues')).interrupts, 'console');
    await client.go('sopa/goToTick', 0, { tick: 36 });
    const { ready, interrupts, input } = await client.values('Queues');
    assert.deepEqual([ready, interrupts, input], ['P2', 'empty', '5']);
    assert.equal((await client.values('Processes', 'P2')).readyTicks, '3');
  });

  it('shows memory and disks as words with their meaning, in pages', async () => {
    const client = await debugToStop(RECURSION);
    const words = await client.values('Memory');
    assert.deepEqual(
      [words['[1]'], words['[2]']],
      ['1128352844 · C A L L · call 5', '5 · 0 0 0 5 · operand of the word before'],
    );
    const page = {
      variablesReference: await client.reference('Disks', 'disk1'),
      filter: 'indexed',
      start: 11,
      count: 2,
    };
    const { variables } = await client.ask('variables', page);
    assert.deepEqual(
      variables.map(({ name, value }) => `${name} ${value}`),
      ['[11] -1 · 255 255 255 255 · end mark', '[12] 0 · 0 0 0 0'],
    );
  });

  it('does not take pushed data for a call frame', async () => {
    const client = await debugToStop(['L C 0 3', 'C A L L', '0 0 0 3', 'P U S 0', 'J P A 4', '255 255 255 255'], {
      breakpoints: [5],
    });
    assert.deepEqual(
      (await client.frames()).map(({ line }) => line),
      [5, 2],
    );
  });

  it('sets registers, flags and words, from whichever spelling was edited', async () => {
    const client = await debugToStop(HELLO, { breakpoints: [2] });
    const set = async (scope: string, name: string, value: string) =>
      (await client.ask('setVariable', { variablesReference: await client.reference(scope), name, value })).value;
    assert.match(await set('Registers', 'R1', '-2'), /^-2 · 0xFFFFFFFE/);
    assert.match(await set('Registers', 'R1', '-2 · 0x00000010 · 255 255 255 254'), /^16 /);
    assert.deepEqual(
      [await set('Registers', 'E', '1'), await set('Registers', 'Z', '1'), await client.type('E + Z + L')],
      ['1', '1', '2'],
    );
    assert.match(await set('Memory', '[9]', 'J P A 3'), /PC ← 3$/);
    assert.match((await client.ask('setExpression', { expression: 'R0', value: '"Olá!"' })).value, /79 108 225 33/);
    assert.deepEqual(client.bodiesOf('invalidated').at(-1).areas, ['variables', 'stacks']);
    await assert.rejects(set('Registers', 'limit', '999'), /"limit" is not/);
    await assert.rejects(client.type('ram[0] = 1'), /dummy process or the kernel/);
    await assert.rejects(client.type('R0 = 1', 1), /dummy process or the kernel/);
    await client.go('stepIn');
    assert.deepEqual(client.prints, ['P1: Ol.! (1332535585)']);
  });

  it('evaluates for the chosen CPU, and never changes the machine for a hover or a watch', async () => {
    const client = await debugToStop(COUNT, { exec: BOTH, breakpoints: [{ line: 2, condition: 'R0 == 4' }] });
    assert.deepEqual([await client.type('pid * 2 + cpu', 0), await client.type('pid * 2 + cpu', 1)], ['2', '5']);
    assert.equal((await client.ask('evaluate', { expression: 'p2', context: 'watch' })).result, 'running on CPU 1');
    for (const expression of ['R0 = 9', '0 0', 'kill 1'])
      await assert.rejects(client.ask('evaluate', { expression, context: 'hover' }));
    assert.match(
      (await client.ask('evaluate', { expression: 'R0', context: 'hover', frameId: 987654 })).result,
      /^4 .*\(P1\.R0\)$/,
    );
  });

  it('evaluates while the machine runs', async () => {
    const client = await debug(COUNT);
    const first = await client.number('tick');
    while ((await client.number('tick')) === first);
    assert.deepEqual(client.bodiesOf('stopped'), []);
    assert.deepEqual(
      (await client.ask('threads')).threads.map(({ name }) => name),
      ['CPU 0', 'CPU 1'],
    );
  });

  it('offers help and completions', async () => {
    const client = await debugToStop(['// Greeter', ...HELLO]);
    assert.match(await client.type('help'), /P2\.mem\[5\][^]*OPEN[^]*input 42[^]*0 0 +Greeter/);
    await assert.rejects(client.type('run it'), /"run it" is not an expression\. Type help/);
    const offered = async (text: string) =>
      (await client.ask('completions', { text, column: text.length + 1 })).targets.map(({ label }) => label);
    for (const label of ['0 0', 'input', 'R15', 'disk0', 'P1']) assert.ok((await offered('')).includes(label), label);
    assert.deepEqual(
      [(await offered('1 + P1.')).at(-1), await offered('kill '), await offered('0 1')],
      ['mem', ['1'], []],
    );
  });

  it('disassembles exactly the count asked for, at ascending addresses, and breaks there', async () => {
    const client = await debugToStop(HELLO);
    const [{ instructionPointerReference: memoryReference }] = await client.frames();
    const { instructions } = await client.ask('disassemble', {
      memoryReference,
      instructionOffset: -300,
      instructionCount: 1200,
    });
    assert.deepEqual(
      instructions.map(({ address }) => Number(address)),
      Array.from({ length: 1200 }, (_, at) => Number(memoryReference) + 4 * (at - 300)),
    );
    assert.deepEqual([instructions[0].presentationHint, instructions[1199].presentationHint], ['invalid', 'invalid']);
    assert.deepEqual([instructions[301].instruction, instructions[301].line], ['P1 +1      I N T 46 · PRINT', 2]);
    await client.ask('setInstructionBreakpoints', {
      breakpoints: [{ instructionReference: memoryReference, offset: 8 }],
    });
    assert.deepEqual([(await client.go('continue')).reason, await client.line()], ['instruction breakpoint', 3]);
  });

  it('reads and writes bytes, all or none', async () => {
    const client = await debugToStop(HELLO);
    const { memoryReference } = await client.ask('evaluate', { expression: 'mem[3]' });
    const read = await client.ask('readMemory', { memoryReference, offset: 1, count: 3 });
    assert.equal(atob(read.data), 'K!!');
    assert.equal((await client.ask('writeMemory', { memoryReference, offset: 2, data: btoa('ay') })).bytesWritten, 2);
    const end = (await client.ask('evaluate', { expression: 'disk1[1023]' })).memoryReference;
    assert.equal((await client.ask('readMemory', { memoryReference: end, count: 10 })).unreadableBytes, 6);
    assert.equal((await client.ask('readMemory', { memoryReference: '0x1FFF8', count: 16 })).unreadableBytes, 8);
    await assert.rejects(
      client.ask('writeMemory', { memoryReference: end, data: btoa('too long') }),
      /no word at 0x31000/,
    );
    assert.equal(await client.number('disk1[1023]'), 0);
    await client.go('stepOut');
    assert.deepEqual(client.prints, ['P1: OKay']);
  });
});
