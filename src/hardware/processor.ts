import { Interrupt, isSystemCall } from '../isa/interrupts';
import { REGISTERS, STACK_POINTER } from '../isa/word';
import type { Region } from '../state/region';
import { BASE, Flag, FLAGS, IR, LIMIT, PC, REFUSED, REGISTER_WORDS, STRAY_JUMP, TRAP } from './context';
import type { Memory } from './memory';

/** Instructions are spelt in ASCII. */
// prettier-ignore
enum Letter { A = 65, C = 67, D, E, I = 73, J, L = 76, M, N, O, P, R = 82, S, T, U, W = 87, Z = 90 }

/** The first two bytes of an instruction. */
enum Opcode {
  LM = (Letter.L << 8) | Letter.M,
  LC = (Letter.L << 8) | Letter.C,
  WM = (Letter.W << 8) | Letter.M,
  AD = (Letter.A << 8) | Letter.D,
  SU = (Letter.S << 8) | Letter.U,
  CP = (Letter.C << 8) | Letter.P,
  IN = (Letter.I << 8) | Letter.N,
  DE = (Letter.D << 8) | Letter.E,
  JP = (Letter.J << 8) | Letter.P,
  LD = (Letter.L << 8) | Letter.D,
  WR = (Letter.W << 8) | Letter.R,
  LI = (Letter.L << 8) | Letter.I,
  WI = (Letter.W << 8) | Letter.I,
  JC = (Letter.J << 8) | Letter.C,
  JR = (Letter.J << 8) | Letter.R,
  CA = (Letter.C << 8) | Letter.A,
  RE = (Letter.R << 8) | Letter.E,
  PU = (Letter.P << 8) | Letter.U,
  PO = (Letter.P << 8) | Letter.O,
}

/** The flag that a jump's third letter tests: 0 for always, −1 for no jump. */
function conditionOf(letter: number): number {
  if (letter === Letter.A) return 0;
  if (letter === Letter.Z) return Flag.Z;
  if (letter === Letter.E) return Flag.E;
  return letter === Letter.L ? Flag.L : -1;
}

function compare(first: number, second: number): number {
  return (first === 0 ? Flag.Z : 0) | (first === second ? Flag.E : 0) | (first < second ? Flag.L : 0);
}

/** Completes an instruction whose whole effect is on one register. */
function assign(registers: Int32Array, register: number, value: number, next: number): Interrupt {
  registers[register] = value;
  registers[PC] = next;
  return Interrupt.None;
}

/**
 * Fetches, decodes and executes. Each method returns the interrupt that the instruction raises, and checks
 * everything before it changes anything: an instruction that faults leaves registers and memory as they were.
 */
export class Processor {
  readonly registers: Int32Array;
  private readonly words: Int32Array;
  private readonly alone = [this];

  constructor(
    region: Region,
    private readonly memory: Memory,
  ) {
    this.registers = region.words(REGISTER_WORDS);
    this.words = memory.words;
  }

  /**
   * Executes an instruction on each processor, for `ticks` ticks or until one traps, and returns how many ticks that
   * was. The decoder is inside the loop because a call for each instruction would cost as much as the instruction.
   * In the names below, a word's bytes are: opcode, opcode, x, y.
   */
  static run(processors: readonly Processor[], ticks: number): number {
    const { words } = processors[0];
    const count = processors.length;
    for (let tick = 1; ; tick++) {
      let traps = 0;
      for (let index = 0; index < count; index++) {
        const cpu = processors[index];
        const r = cpu.registers;
        const pc = r[PC];
        if (!cpu.allows(pc)) {
          traps |= r[TRAP] = Interrupt.IllegalAccess;
          continue;
        }
        const word = (r[IR] = words[r[BASE] + pc]);
        const x = (word >> 8) & 255;
        const y = word & 255;
        let trap = Interrupt.IllegalInstruction;

        switch (word >>> 16) {
          case Opcode.JP:
            trap = cpu.jump(x, y, pc + 1);
            break;
          case Opcode.IN:
            if (x === Letter.T) trap = cpu.call(y);
            else if (x === Letter.C && y < REGISTERS) trap = assign(r, y, r[y] + 1, pc + 1);
            break;
          case Opcode.DE:
            if (x === Letter.C && y < REGISTERS) trap = assign(r, y, r[y] - 1, pc + 1);
            break;
          case Opcode.AD:
            if ((x | y) < REGISTERS) trap = assign(r, x, r[x] + r[y], pc + 1);
            break;
          case Opcode.SU:
            if ((x | y) < REGISTERS) trap = assign(r, x, r[x] - r[y], pc + 1);
            break;
          case Opcode.CP:
            if ((x | y) < REGISTERS) trap = assign(r, FLAGS, compare(r[x], r[y]), pc + 1);
            break;
          case Opcode.LC:
            if (x < REGISTERS) trap = assign(r, x, y, pc + 1);
            break;
          case Opcode.LM:
            if (x < REGISTERS) trap = cpu.load(x, y, pc + 1);
            break;
          case Opcode.WM:
            if (x < REGISTERS) trap = cpu.store(x, y, pc + 1);
            break;
          default:
            trap = y < REGISTERS ? cpu.executeAdvanced(word >>> 16, x, y, pc) : cpu.executeCall(word >>> 16, x, y, pc);
        }
        traps |= r[TRAP] = trap;
      }
      if (traps !== 0 || tick >= ticks) return tick;
    }
  }

  /** Executes one instruction. */
  execute(): Interrupt {
    Processor.run(this.alone, 1);
    return this.registers[TRAP];
  }

  private executeAdvanced(opcode: Opcode, x: number, y: number, pc: number): Interrupt {
    const r = this.registers;
    if (opcode === Opcode.LI && x < REGISTERS) return this.load(x, r[y], pc + 1);
    if (opcode === Opcode.WI && x < REGISTERS) return this.store(x, r[y], pc + 1);
    if (opcode === Opcode.JR) return this.jumpToRegister(x, r[y], pc + 1);
    if (opcode === Opcode.PU && x === Letter.S) return this.push(r[y]) || this.proceed(pc + 1);
    if (opcode === Opcode.PO && x === Letter.P) {
      if (!this.allows(r[STACK_POINTER])) return Interrupt.IllegalAccess;
      return assign(r, y, this.read(r[STACK_POINTER]++), pc + 1);
    }

    // The rest take the next word as their operand.
    const loads = opcode === Opcode.LD && (x === Letter.M || x === Letter.C);
    const stores = opcode === Opcode.WR && x === Letter.M;
    const jumps = opcode === Opcode.JC && y === 0 && conditionOf(x) >= 0;
    if (!loads && !stores && !jumps) return Interrupt.IllegalInstruction;
    if (!this.allows(pc + 1)) return Interrupt.IllegalAccess;
    const operand = this.read(pc + 1);
    if (jumps) return this.jump(x, operand, pc + 2);
    if (stores) return this.store(y, operand, pc + 2);
    return x === Letter.M ? this.load(y, operand, pc + 2) : assign(r, y, operand, pc + 2);
  }

  /** `C A L L` and `R E T C`, whose last byte is a letter. */
  private executeCall(opcode: Opcode, x: number, y: number, pc: number): Interrupt {
    const r = this.registers;
    if (opcode === Opcode.CA && x === Letter.L && y === Letter.L) {
      if (!this.allows(pc + 1)) return Interrupt.IllegalAccess;
      const target = this.read(pc + 1);
      if (this.push(pc + 2)) return Interrupt.IllegalAccess;
      this.memory.calls.enter(r[BASE], pc + 2, r[STACK_POINTER]);
      return this.goTo(target);
    }
    if (opcode !== Opcode.RE || x !== Letter.T || y !== Letter.C) return Interrupt.IllegalInstruction;
    if (!this.allows(r[STACK_POINTER])) return Interrupt.IllegalAccess;
    const target = this.read(r[STACK_POINTER]++);
    this.memory.calls.leave(r[BASE], target);
    return this.goTo(target);
  }

  private call(number: number): Interrupt {
    if (!isSystemCall(number)) return Interrupt.IllegalInstruction;
    this.registers[PC]++;
    return number;
  }

  private jump(letter: number, target: number, next: number): Interrupt {
    const flag = conditionOf(letter);
    if (flag < 0) return Interrupt.IllegalInstruction;
    return (this.registers[FLAGS] & flag) === flag ? this.goTo(target) : this.proceed(next);
  }

  private jumpToRegister(letter: number, target: number, next: number): Interrupt {
    const trap = this.jump(letter, target, next);
    if (!trap && this.registers[PC] === target) this.memory.calls.jump(this.registers[BASE], target);
    return trap;
  }

  /** A jump out of the partition succeeds; it is the next fetch that the MMU refuses. */
  private goTo(target: number): Interrupt {
    if (target < 0 || target >= this.registers[LIMIT]) this.registers[STRAY_JUMP] = this.registers[PC] + 1;
    return this.proceed(target);
  }

  private load(register: number, address: number, next: number): Interrupt {
    if (!this.allows(address)) return Interrupt.IllegalAccess;
    return assign(this.registers, register, this.read(address), next);
  }

  private store(register: number, address: number, next: number): Interrupt {
    if (!this.allows(address)) return Interrupt.IllegalAccess;
    this.words[this.registers[BASE] + address] = this.registers[register];
    return this.proceed(next);
  }

  private push(value: number): Interrupt {
    const address = this.registers[STACK_POINTER] - 1;
    if (!this.allows(address)) return Interrupt.IllegalAccess;
    this.words[this.registers[BASE] + address] = value;
    this.registers[STACK_POINTER] = address;
    return Interrupt.None;
  }

  private proceed(next: number): Interrupt {
    this.registers[PC] = next;
    return Interrupt.None;
  }

  /** The MMU's check, which every fetch, load and store passes first. */
  private allows(address: number): boolean {
    if (address >= 0 && address < this.registers[LIMIT]) return true;
    this.registers[REFUSED] = address;
    return false;
  }

  private read(address: number): number {
    return this.words[this.registers[BASE] + address];
  }
}
