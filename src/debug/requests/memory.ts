// The memory and disassembly views.
import type { DebugProtocol } from '@vscode/debugprotocol';
import * as z from 'zod/mini';
import { bytesOf, PARTITION_WORDS, wordOf } from '../../isa/word';
import { UserError } from '../../messages/errors';
import { say } from '../../messages/say';
import { times } from '../../state/region';
import { readCell, type Cell } from '../expressions/cells';
import { cellAt, gapFrom, readAddress, spellAddress } from '../inspecting/addresses';
import { checkWritable, setCell } from '../inspecting/editing';
import { disassemble } from '../inspecting/words';
import type { Session } from '../session';
import { flag, handler, integer, maybe, text, type Handlers } from './handler';

const MOST_INSTRUCTIONS = 16_384;
const atAddress = { memoryReference: text, offset: maybe(integer) };

/** The word of each byte from `address` on, as far as there are any. */
function cellsFrom({ debuggee }: Session, address: number, count: number): Cell[] {
  const cells: Cell[] = [];
  for (let cell; cells.length < count && (cell = cellAt(debuggee.machine, address + cells.length));) cells.push(cell);
  return cells;
}

function instructionAt({ debuggee, client }: Session, address: number): DebugProtocol.DisassembledInstruction {
  const cell = cellAt(debuggee.machine, address);
  if (!cell) return { address: spellAddress(address), instruction: '', presentationHint: 'invalid' };
  const { owner, words, index } = cell;
  const offset = index % PARTITION_WORDS;
  const place = owner && offset < owner.length ? debuggee.placeOf(owner, offset) : undefined;
  const { source, line } = place ? client.place(place) : { source: undefined, line: undefined };
  return {
    address: spellAddress(address),
    instruction: `${owner ? `P${owner.pid} +${offset}` : cell.name}`.padEnd(11) + disassemble(words, index),
    symbol:
      owner &&
      (offset === 0
        ? debuggee.titleOf(owner)
        : debuggee.sources.byDisk[owner.disk].labelAt(owner.address, offset)?.name),
    location: source,
    line,
  };
}

export const memory: Handlers = {
  readMemory: handler(
    { ...atAddress, count: integer.check(z.gte(0)) },
    (session, { memoryReference, offset, count }) => {
      const address = readAddress(memoryReference, offset);
      const bytes = cellsFrom(session, address, count).map((cell, at) => bytesOf(readCell(cell))[(address + at) % 4]);
      return {
        address: spellAddress(address),
        data: Buffer.from(bytes).toString('base64'),
        // A client skips these, and asks again.
        unreadableBytes: Math.min(count - bytes.length, gapFrom(session.debuggee.machine, address + bytes.length)),
      };
    },
  ),

  writeMemory: handler(
    { ...atAddress, data: text, allowPartial: maybe(flag) },
    (session, { memoryReference, offset, data, allowPartial }) => {
      const address = readAddress(memoryReference, offset);
      const bytes = Buffer.from(data, 'base64');
      const cells = cellsFrom(session, address, bytes.length);
      if (cells.length < bytes.length && !allowPartial) {
        throw new UserError(say('memory.badAddress', { address: spellAddress(address + cells.length) }));
      }
      cells.forEach(checkWritable);
      cells.forEach((cell, at) =>
        setCell(session.debuggee, cell, wordOf(bytesOf(readCell(cell)).with((address + at) % 4, bytes[at]))),
      );
      session.edited();
      return { bytesWritten: cells.length };
    },
  ),

  // The view needs exactly the count that it asks for, at ascending addresses, also where there is no memory.
  disassemble: handler(
    {
      ...atAddress,
      instructionOffset: maybe(integer),
      instructionCount: integer.check(z.gte(0), z.lte(MOST_INSTRUCTIONS)),
    },
    (session, { memoryReference, offset, instructionOffset = 0, instructionCount }) => {
      const first = Math.floor(readAddress(memoryReference, offset) / 4) + instructionOffset;
      return { instructions: times(instructionCount, (position) => instructionAt(session, 4 * (first + position))) };
    },
  ),
};
