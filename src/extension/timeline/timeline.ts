import * as vscode from 'vscode';
import { messageOf, UserError } from '../../messages/errors';
import { say } from '../../messages/say';
import type { ExportFormat } from '../../timeline/messages';
import { activeRun, onCustomEvent, onDidChangeRuns, request, runOf, type Run } from '../debugging/runs';
import { command, complain } from '../notify';
import { askForFile, save, saveTrace } from './exports';
import { trackStops } from './keyboard';
import { TimelinePanel, type Wish } from './panel';
import { Recording } from './recording';

export function registerTimeline(context: vscode.ExtensionContext): void {
  const timeline = new Timeline(context.extensionUri);
  const exporter = (name: string, format: ExportFormat): vscode.Disposable =>
    command(name, (file) => timeline.export(format, file instanceof vscode.Uri ? file : undefined));
  context.subscriptions.push(
    timeline,
    trackStops(),
    onDidChangeRuns((run) => timeline.notice(run)),
    onCustomEvent('sopa/progress', (progress, session) => timeline.record(runOf(session), progress)),
    vscode.debug.onDidChangeActiveDebugSession((session) => timeline.choose(runOf(session))),
    vscode.debug.onDidChangeActiveStackItem((item) => timeline.choose(runOf(item?.session))),
    command('sopa.showTimeline', () => timeline.open().reveal(true)),
    exporter('sopa.exportSvg', 'svg'),
    exporter('sopa.exportPng', 'png'),
    exporter('sopa.exportTrace', 'trace'),
  );
}

/** Records every run, and shows the one that last started or took the debugger's focus. The last one to end stays. */
class Timeline implements vscode.Disposable {
  private readonly recordings = new WeakMap<Run, Recording>();
  private shown?: Run;
  private panel?: TimelinePanel;

  constructor(private readonly extension: vscode.Uri) {}

  open(): TimelinePanel {
    const grant = (wish: Wish): void => void this.grant(wish).catch((error) => complain(messageOf(error)));
    this.panel ??= new TimelinePanel(this.extension, grant, () => (this.panel = undefined));
    this.choose(this.shown);
    return this.panel;
  }

  /** A run has started, moved on or ended. */
  notice(run: Run): void {
    const recording = this.recordings.get(run);
    if (!recording) return this.begin(run);
    if (runOf(run.session)) return;
    recording.end();
    this.panel?.changed(recording);
    if (run === this.shown) this.choose(activeRun());
  }

  record(run: Run | undefined, progress: Parameters<Recording['update']>[0]): void {
    const recording = run && this.recordings.get(run);
    if (!recording) return;
    recording.update(progress);
    this.panel?.changed(recording, progress.from);
  }

  choose(run: Run | undefined): void {
    const recording = run && this.recordings.get(run);
    if (!recording) return;
    this.shown = run;
    this.panel?.show(recording);
  }

  /** Asks where to, unless `file` says. */
  async export(format: ExportFormat, file?: vscode.Uri): Promise<void> {
    const run = this.shown;
    if (!run) throw new UserError(say('timeline.nothingToExport'));
    // Before the dialog, behind which the run goes on.
    const picture = format === 'trace' ? undefined : await this.open().draw(format);
    const target = file ?? (await askForFile(run.images[0], format));
    if (!target) return;
    await (picture ? save(target, picture, run.images) : saveTrace(target, this.recordings.get(run)!, run.images));
  }

  dispose(): void {
    this.panel?.dispose();
  }

  private begin(run: Run): void {
    this.recordings.set(run, new Recording(run.info));
    this.choose(run);
    if (!vscode.workspace.getConfiguration('sopa.timeline').get('openOnLaunch')) return;
    if (this.panel) this.panel.reveal(false);
    else this.open();
  }

  private async grant(wish: Wish): Promise<void> {
    if (wish.type === 'export') return this.export(wish.format);
    if (wish.type === 'copy') return vscode.env.clipboard.writeText(wish.text);
    const session = runOf(this.shown?.session)?.session;
    if (!session) return;
    switch (wish.type) {
      case 'play':
      case 'pause':
        await session.customRequest(wish.type === 'play' ? 'continue' : 'pause', { threadId: 1 });
        return;
      case 'step':
        return this.shown?.info.table ? request(session, 'sopa/stepEvent', {}) : request(session, 'sopa/stepTick');
      case 'goTo':
        return request(session, 'sopa/goToTick', { tick: wish.tick, cpu: wish.cpu });
      case 'speed':
        return request(session, 'sopa/setSpeed', { speed: wish.speed });
      case 'line':
        return request(session, 'sopa/enterLine', { line: wish.line });
    }
  }
}
