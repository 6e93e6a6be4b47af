import assert from 'node:assert/strict';
import fc from 'fast-check';
import { foresee, foreseeRefusal } from '../../src/engine/foresight';
import { BASE, Flag, FLAGS, IR, LIMIT, PC, REFUSED } from '../../src/hardware/context';
import { Memory } from '../../src/hardware/memory';
import { Processor } from '../../src/hardware/processor';
import { decode, INSTRUCTIONS, PRIVILEGED } from '../../src/isa/instructions';
import { Interrupt } from '../../src/isa/interrupts';
import { wordOf } from '../../src/isa/word';
import { Region } from '../../src/state/region';
import { imageOf } from '../support/machine';

const START = 128;

/** A processor in the middle one of three partitions. */
function processorWith(words: readonly number[], registers: Record<number, number> = {}) {
  const region = new Region(new SharedArrayBuffer(4096));
  const memory = new Memory(region, 3 * 128);
  const processor = new Processor(region, memory);
  memory.words.set(words, START);
  Object.assign(processor.registers, { 15: 128, [BASE]: START, [LIMIT]: 128 }, registers);
  return { processor, memory: memory.words, r: processor.registers };
}

/** Executes one instruction, and returns what it raised and all that it changed but IR. */
function effectOf(program: string, registers: Record<number, number> = {}, at = 0): Record<string, number> {
  const words = [...new Array<number>(at).fill(0), ...imageOf(program.split(', ')).image.words];
  const { processor, memory, r } = processorWith(words, { [PC]: at, ...registers });
  memory[START + 100] = 77;
  const [oldRegisters, oldMemory] = [r.slice(), memory.slice()];
  const raised = processor.execute();
  const effect: Record<string, number> = raised ? { raised } : {};
  if (raised === Interrupt.IllegalAccess) effect.refused = r[REFUSED];
  for (let index = 0; index <= FLAGS; index++) {
    if (r[index] !== oldRegisters[index]) effect[{ [PC]: 'pc', [FLAGS]: 'flags' }[index] ?? `r${index}`] = r[index];
  }
  memory.forEach((word, address) => word === oldMemory[address] || (effect[`m${address - START}`] = word));
  return effect;
}

type Example = [program: string, registers: Record<number, number>, effect: Record<string, number>];

const [MOST, LEAST] = [2 ** 31 - 1, -(2 ** 31)];
const jumps = (['Z', 'E', 'L'] as const).flatMap((letter): Example[] => {
  const [set, others] = [
    { [FLAGS]: Flag[letter], 3: 9 },
    { [FLAGS]: 7 - Flag[letter], 3: 9 },
  ];
  return [
    [`J P ${letter} 9`, set, { pc: 9 }],
    [`J P ${letter} 9`, others, { pc: 1 }],
    [`J C ${letter} 0, 9`, set, { pc: 9 }],
    [`J C ${letter} 0, 9`, others, { pc: 2 }],
    [`J R ${letter} 3`, set, { pc: 9 }],
    [`J R ${letter} 3`, others, { pc: 1 }],
  ];
});

/** Address 100 holds 77. */
const EXAMPLES: Example[] = [
  ['L M 15 100', {}, { r15: 77, pc: 1 }],
  ['L C 2 255', {}, { r2: 255, pc: 1 }],
  ['W M 2 127', { 2: -5 }, { m127: -5, pc: 1 }],
  ['A D 1 2', { 1: MOST, 2: 2, [FLAGS]: 7 }, { r1: LEAST + 1, pc: 1 }],
  ['S U 1 2', { 1: LEAST, 2: 1 }, { r1: MOST, pc: 1 }],
  ['S U 1 1', { 1: 4 }, { r1: 0, pc: 1 }],
  ['I N C 4', { 4: MOST }, { r4: LEAST, pc: 1 }],
  ['D E C 4', {}, { r4: -1, pc: 1 }],
  ['C P 1 2', {}, { flags: Flag.Z | Flag.E, pc: 1 }],
  ['C P 1 2', { 2: 1 }, { flags: Flag.Z | Flag.L, pc: 1 }],
  ['C P 1 2', { 1: LEAST, 2: MOST }, { flags: Flag.L, pc: 1 }],
  ['C P 1 2', { 1: 1, 2: -1, [FLAGS]: 7 }, { flags: 0, pc: 1 }],
  ['J P A 200', {}, { pc: 200 }],
  ['I N T 46', {}, { raised: 46, pc: 1 }],
  ['L D M 1, 100', {}, { r1: 77, pc: 2 }],
  ['L D C 1, -70000', {}, { r1: -70000, pc: 2 }],
  ['W R M 1, 5', { 1: 8 }, { m5: 8, pc: 2 }],
  ['L I 1 1', { 1: 100 }, { r1: 77, pc: 1 }],
  ['W I 1 2', { 1: 8, 2: 100 }, { m100: 8, pc: 1 }],
  ['J C A 0, -3', {}, { pc: -3 }],
  ['J R A 3', { 3: 9 }, { pc: 9 }],
  ['C A L L, 9', {}, { m127: 2, r15: 127, pc: 9 }],
  ['C A L L, 9', { 15: 2 }, { m1: 2, r15: 1, pc: 9 }],
  ['R E T C', { 15: 100 }, { r15: 101, pc: 77 }],
  ['P U S 15', {}, { m127: 128, r15: 127, pc: 1 }],
  ['P O P 1', { 15: 100 }, { r1: 77, r15: 101, pc: 1 }],
  ['P O P 15', { 15: 100 }, { r15: 77, pc: 1 }],
  ...jumps,
];

describe('the processor', () => {
  for (const [program, registers, effect] of EXAMPLES) {
    it(`executes ${program} with ${JSON.stringify(registers)}`, () =>
      assert.deepEqual(effectOf(program, registers), effect));
  }

  it('has an example above for each row of the instruction table', () => {
    const shown = EXAMPLES.map(([program]) => decode(imageOf(program.split(', ')).image.words[0])?.form);
    assert.deepEqual(new Set(shown), new Set(INSTRUCTIONS.map(({ form }) => form)));
  });

  it('accepts just the words that the table does, with its sizes', () => {
    const { processor, memory, r } = processorWith([]);
    const letters = [...'ACDEIJLMNOPRSTUWZ'].map((letter) => letter.charCodeAt(0));
    const operands = [0, 1, 15, 16, 32, 40, 46, 47, 106, 255, ...letters];
    const forms = new Set<string>();
    for (const opcode of [0, 106, 202, ...letters].flatMap((first) => letters.map((second) => [first, second]))) {
      for (const word of operands.flatMap((x) => operands.map((y) => wordOf([...opcode, x, y])))) {
        r.fill(50, 0, PC).fill(0, PC, FLAGS + 1);
        memory.set([word, 50], START);
        const [raised, decoded] = [processor.execute(), decode(word)];
        if ((raised === Interrupt.IllegalInstruction) !== !decoded || r[IR] !== word) assert.fail(`word ${word}`);
        if (decoded) forms.add(decoded.form);
        if (!raised && (decoded?.flow === 'next' || decoded?.flow === 'branch')) assert.equal(r[PC], decoded.size);
      }
    }
    assert.equal(forms.size, INSTRUCTIONS.length);
  });

  it('refuses privileged instructions and forged interrupts, and changes nothing', () => {
    const privileged = PRIVILEGED.map((form) => form.replace(/[a-z]/, '1'));
    const forged = [0, 1, 2, 3, 5, 6, 15, 31, 40, 41, 45, 47].map((number) => `I N T ${number}`);
    for (const word of [...privileged, ...forged, '0 0 0 0', 'L D C 16', 'J C A 1']) {
      assert.deepEqual(effectOf(word), { raised: Interrupt.IllegalInstruction }, word);
    }
  });

  it('foresees what an instruction will raise, without executing it', () => {
    const lines = EXAMPLES.map(([program]) => imageOf(program.split(', ')).image.words);
    const values = fc.array(fc.integer({ min: -2, max: 130 }), { minLength: 16, maxLength: 16 });
    const property = fc.property(fc.constantFrom(...lines), values, (words, registers) => {
      const { processor, memory, r } = processorWith(words, { ...registers });
      const everything = new Int32Array(memory.buffer);
      const before = everything.slice();
      const [foreseen, refused] = [foresee(r, memory), foreseeRefusal(r, memory)];
      assert.deepEqual(everything.slice(), before);
      assert.equal(processor.execute(), foreseen);
      assert.equal(refused, r[REFUSED]);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});

describe('the MMU', () => {
  const refused = (address: number): object => ({ raised: Interrupt.IllegalAccess, refused: address });

  it('refuses a one-byte address from 128 on', () => {
    for (const word of ['L M 0 128', 'W M 0 128']) assert.deepEqual(effectOf(word, { 0: 1 }), refused(128));
  });

  for (const address of [-1, 128, -128, MOST, LEAST + 1]) {
    it(`refuses every kind of access to ${address}, which then changes nothing`, () => {
      const attempts = [
        effectOf(`L D M 0, ${address}`),
        effectOf(`W R M 15, ${address}`),
        effectOf('L I 0 1', { 1: address }),
        effectOf('W I 15 1', { 1: address }),
        effectOf('P O P 0', { 15: address }),
        effectOf('R E T C', { 15: address }),
        effectOf('P U S 15', { 15: address + 1 }),
        effectOf('C A L L, 5', { 15: address + 1 }),
        effectOf('I N C 0', { [PC]: address }),
      ];
      for (const effect of attempts) assert.deepEqual(effect, refused(address));
    });
  }

  it('refuses the second word of an instruction that starts in the last one', () => {
    for (const { form, size } of INSTRUCTIONS) {
      if (size === 2) assert.deepEqual(effectOf(form.replace('r', '1'), {}, 127), refused(128), form);
    }
  });
});
