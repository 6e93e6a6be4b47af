import type { Command } from 'commander';
import { startEngine } from '../engine/engine';
import { disksOf, reportChunks } from '../engine/report';
import { Run } from '../engine/run';
import { writeAtomically } from '../image/host-files';
import { checkSaveFolder, saveDisks } from '../workload/saving';
import { say } from '../messages/say';
import { ENGINE, readChoice } from '../settings/settings';
import { perfettoChunks } from '../timeline/export/perfetto';
import { runToSvg } from '../timeline/export/svg';
import { textTimeline } from '../timeline/export/text';
import { showConsoleLine, transcriptOf } from '../trace/transcript';
import { answerOf, checkAnswerFlags, type AnswerFlags } from './answer';
import { converse, needsLines, readPipedLines } from './keyboard';
import { addMachineOptions, addRule, checkOutputs, readMachine, readTicks, type MachineFlags } from './options';
import { screen, writeLines, writePieces } from './output';
import { summaryOf } from './summary';

interface RunFlags extends MachineFlags, AnswerFlags {
  readonly engine?: string;
  readonly svg?: string;
  readonly trace?: string;
  readonly save?: string;
}

export function addRun(program: Command): void {
  const command = addMachineOptions(program.command('run').description(say('cli.run'))).option(
    '--schedule <pids>',
    say('setting.schedule'),
  );
  addRule(command, 'engine', ENGINE)
    .option('--json', say('cli.json'))
    .option('--explain', say('cli.explain'))
    .option('--markdown', say('cli.markdown'))
    .option('--csv', say('cli.csv'))
    .option('--svg <file>', say('cli.svg'))
    .option('--trace <file>', say('cli.trace'))
    .option('--save <folder>', say('cli.save'))
    .action(runCommand);
}

async function runCommand(paths: string[], flags: RunFlags): Promise<void> {
  const chosenEngine = readChoice(ENGINE, '--engine', flags.engine);
  const ticks = readTicks(flags);
  const workload = readMachine(paths, flags);
  const { images } = workload;
  checkAnswerFlags(flags, workload);
  if (flags.save !== undefined) checkSaveFolder(flags.save, images);
  checkOutputs([flags.svg, flags.trace], images);
  const isTable = images[0].table !== undefined;
  // The run is the same, and a table is there for its answer.
  const engineName = isTable && !flags.engine ? 'inline' : chosenEngine;
  const asks = await needsLines(flags, images);
  const prompted = asks && !flags.json && process.stdin.isTTY && process.stdout.isTTY;
  if (asks && !prompted && process.stdin.isTTY) process.stderr.write(`${say('cli.typeLines')}\n`);
  const exec = asks && !prompted ? await readPipedLines() : workload.exec;

  const run = new Run({ ...workload, exec }, { engine: engineName, ticks });
  let shown = 0;
  function* news(): Generator<string> {
    for (const line of transcriptOf(run.trace, run.simulation, shown)) yield showConsoleLine(line);
    shown = run.trace.length;
  }

  // A reader that closes the pipe ends the command, so nothing goes down one before the files are written.
  const hasFiles = [flags.save, flags.svg, flags.trace].some((path) => path !== undefined);
  const live = !flags.json && !isTable && (process.stdout.isTTY || !hasFiles);
  const engine = startEngine(engineName, run.simulation.machine);
  try {
    const goOn = !prompted || (await converse(run, engine, news));
    while (goOn && !run.finished) {
      await run.simulation.advance(engine, run.tickLimit);
      if (live) await writePieces(news());
    }
  } finally {
    await engine.stop();
  }

  if (run.trace.fullAt !== null) process.stderr.write(`${say('trace.full', { tick: run.trace.fullAt })}\n`);
  try {
    writeFiles(run, flags);
  } finally {
    if (flags.json) await writePieces(reportChunks(run));
    else if (isTable) await writePieces(answerOf(run, flags));
    else {
      await writePieces(news());
      await writeLines([...(shown > 0 ? [''] : []), ...summaryOf(run), ...closingPicture(run)]);
    }
  }
}

function writeFiles(run: Run, { save, svg, trace }: RunFlags): void {
  if (save !== undefined) saveDisks(save, disksOf(run), run.simulation.workload.images);
  if (svg !== undefined) writeAtomically(svg, runToSvg(run));
  if (trace !== undefined) writeAtomically(trace, perfettoChunks(run));
}

function closingPicture(run: Run): string[] {
  return process.stdout.isTTY && run.log.count > 0 ? ['', ...textTimeline(run, screen())] : [];
}
