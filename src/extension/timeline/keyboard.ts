// At each stop VS Code moves the keyboard to the editor, where a key meant for the timeline would edit the program.
// Its setting against that holds for every debugger, so the timeline takes the keyboard back instead.
import * as vscode from 'vscode';
import type { ToPage } from '../../timeline/messages';
import { DEBUG_TYPE } from '../debugging/contract';

/** How long after the last sign of a stop VS Code may still move the keyboard. */
const SETTLING_MS = 1_500;

const stopped = new vscode.EventEmitter<void>();

/** A tracker sees only the sessions that start after it, and the timeline opens later than its first. */
export function trackStops(): vscode.Disposable {
  const onDidSendMessage = ({ event }: { event?: string }): void => void (event === 'stopped' && stopped.fire());
  return vscode.debug.registerDebugAdapterTrackerFactory(DEBUG_TYPE, {
    createDebugAdapterTracker: () => ({ onDidSendMessage }),
  });
}

export class Keyboard implements vscode.Disposable {
  /** Set while keys belong to the page, wherever VS Code has put the focus. */
  private claim?: vscode.Disposable;
  /** Set while a loss of the focus would be VS Code's doing, and not the user's. */
  private settling?: NodeJS.Timeout;
  /** Set from asking for the focus until it has come. Asking twice can leave it in the frame around the page. */
  private isReturning = false;
  private readonly listeners: vscode.Disposable;

  constructor(
    private readonly panel: vscode.WebviewPanel,
    private readonly post: (message: ToPage) => void,
  ) {
    this.listeners = vscode.Disposable.from(
      stopped.event(() => {
        this.isReturning = false;
        if (this.claim) this.expectLoss();
      }),
      vscode.debug.onDidChangeActiveStackItem(() => {
        if (!this.settling) return;
        this.expectLoss();
        this.follow();
      }),
      panel.onDidChangeViewState(() => this.follow()),
      vscode.window.onDidChangeTextEditorSelection(({ kind, textEditor }) => {
        if (kind === vscode.TextEditorSelectionChangeKind.Mouse && this.settling) this.yieldTo(textEditor);
      }),
    );
  }

  /** The user has asked for something on the page. VS Code may not notice before the stop that it has the focus. */
  used(): void {
    this.claim ??= this.catchTyping();
    this.expectLoss();
  }

  dispose(): void {
    this.release();
    this.listeners.dispose();
  }

  private follow(): void {
    if (this.panel.active) {
      this.claim ??= this.catchTyping();
      if (this.isReturning) this.post({ type: 'focus' });
      this.isReturning = false;
    } else if (!this.settling) this.release();
    else if (this.panel.visible && !this.isReturning) {
      this.isReturning = true;
      this.panel.reveal(undefined, false);
    }
  }

  /** Editors type by way of this command. If another extension has taken it, taking the focus back must do. */
  private catchTyping(): vscode.Disposable {
    try {
      return vscode.commands.registerCommand('type', ({ text }: { text: string }) =>
        this.post({ type: 'typed', text }),
      );
    } catch {
      return vscode.Disposable.from();
    }
  }

  private expectLoss(): void {
    clearTimeout(this.settling);
    this.settling = setTimeout(() => (this.panel.active ? (this.settling = undefined) : this.release()), SETTLING_MS);
  }

  private release(): void {
    clearTimeout(this.settling);
    this.claim?.dispose();
    this.claim = this.settling = undefined;
    this.isReturning = false;
  }

  /** A click is the user's own wish, even if it was taken for VS Code's a moment ago. */
  private yieldTo({ document, viewColumn }: vscode.TextEditor): void {
    this.release();
    void vscode.window.showTextDocument(document, { viewColumn });
  }
}
