// At each stop VS Code moves the keyboard to the editor, where a key meant for the timeline would edit the program.
// Its setting against that holds for every debugger, so the timeline takes the keyboard back instead.
import * as vscode from 'vscode';
import { DEBUG_TYPE } from '../debugging/contract';

/** How long after a stop VS Code may still move the keyboard: to select the frame, and from then on. */
const [UNTIL_SELECTED_MS, AFTER_SELECTED_MS] = [3_000, 700];

export class Keyboard implements vscode.Disposable {
  /** Set while keys belong to the page, wherever VS Code has put the focus. */
  private claim?: vscode.Disposable;
  private hasFocus = false;
  /** Set while a loss of focus would be VS Code's doing, and not the user's. */
  private stopping?: NodeJS.Timeout;
  private readonly listeners: vscode.Disposable;

  constructor(
    private readonly panel: vscode.WebviewPanel,
    private readonly typed: (text: string) => void,
  ) {
    const onDidSendMessage = ({ event }: { event?: string }): void => {
      if (event === 'stopped' && this.claim) this.expectLoss(UNTIL_SELECTED_MS);
    };
    this.listeners = vscode.Disposable.from(
      vscode.debug.registerDebugAdapterTrackerFactory(DEBUG_TYPE, {
        createDebugAdapterTracker: () => ({ onDidSendMessage }),
      }),
      vscode.debug.onDidChangeActiveStackItem((item) => {
        if (this.stopping && item instanceof vscode.DebugStackFrame) this.expectLoss(AFTER_SELECTED_MS);
      }),
      // A page that a source has covered is not always told that it lost the focus.
      panel.onDidChangeViewState(() => !panel.active && this.claim && this.lost()),
      vscode.window.onDidChangeTextEditorSelection(({ kind }) => {
        if (kind === vscode.TextEditorSelectionChangeKind.Mouse) this.release();
      }),
    );
  }

  gained(): void {
    this.hasFocus = true;
    this.claim ??= this.catchTyping();
  }

  lost(): void {
    this.hasFocus = false;
    if (this.stopping) this.panel.reveal(undefined, false);
    else this.release();
  }

  dispose(): void {
    this.release();
    this.listeners.dispose();
  }

  /** Editors type by way of this command. If another extension has taken it, taking the focus back must do. */
  private catchTyping(): vscode.Disposable {
    try {
      return vscode.commands.registerCommand('type', ({ text }: { text: string }) => this.typed(text));
    } catch {
      return vscode.Disposable.from();
    }
  }

  private expectLoss(milliseconds: number): void {
    clearTimeout(this.stopping);
    this.stopping = setTimeout(() => (this.hasFocus ? (this.stopping = undefined) : this.release()), milliseconds);
  }

  private release(): void {
    clearTimeout(this.stopping);
    this.claim?.dispose();
    this.claim = this.stopping = undefined;
  }
}
