import { DebugSession, Response } from '@vscode/debugadapter';
import type { DebugProtocol } from '@vscode/debugprotocol';
import { EngineError } from '../engine/threads/crew';
import { messageOf, quote, UserError } from '../messages/errors';
import { say } from '../messages/say';
import { Client } from './client';
import { breakpoints } from './requests/breakpoints';
import { debugConsole } from './requests/console';
import { custom } from './requests/custom';
import { execution } from './requests/execution';
import { inspection } from './requests/inspection';
import { lifecycle } from './requests/lifecycle';
import { memory } from './requests/memory';
import { Session } from './session';

const HANDLERS = new Map(
  Object.entries({ ...lifecycle, ...execution, ...breakpoints, ...inspection, ...debugConsole, ...memory, ...custom }),
);

/** VS Code shows the failures of these in a notification only if asked to. The others' are shown where they happen. */
const SHOWN = ['launch', 'continue', 'next', 'stepIn', 'stepOut', 'stepBack', 'reverseContinue'];

export enum ErrorId {
  User = 1,
  /** A fault in SOPA itself. */
  Internal,
}

function explain(error: unknown): string {
  return error instanceof UserError || error instanceof EngineError
    ? error.message
    : say('session.internal', { cause: messageOf(error) });
}

/**
 * The Debug Adapter Protocol server. Requests and the machine's shifts take turns in one queue, so a request is always
 * served between ticks, and always gets exactly one response.
 */
export class Adapter extends DebugSession {
  private readonly client = new Client((event) => this.sendEvent(event));
  private readonly session = new Session(this.client, (work) => this.takeTurn(work));
  private turns = Promise.resolve();

  /** `onClosed` is called when the client has gone, and the machine's threads with it. */
  constructor(private readonly onClosed: () => void) {
    super();
  }

  override shutdown(): void {
    this.takeTurn(() => this.session.end().finally(this.onClosed));
  }

  protected override dispatchRequest(request: DebugProtocol.Request): void {
    this.takeTurn(() => this.answer(request));
    if (request.command === 'disconnect') this.shutdown();
  }

  private takeTurn(work: () => Promise<void>): void {
    this.turns = this.turns.then(work).catch((error: unknown) => this.session.end(explain(error)));
  }

  private async answer(request: DebugProtocol.Request): Promise<void> {
    const response: DebugProtocol.Response = new Response(request);
    try {
      const serve = HANDLERS.get(request.command);
      if (!serve) throw new UserError(say('session.unknownRequest', { name: quote(request.command) }));
      response.body = await serve(this.session, request.arguments);
    } catch (error) {
      // The text goes in as a variable, so that braces in it are not taken for placeholders.
      const text = explain(error);
      const id = error instanceof UserError ? ErrorId.User : ErrorId.Internal;
      const details = {
        id,
        format: text.includes('{') ? '{text}' : text,
        variables: { text },
        showUser: SHOWN.includes(request.command),
      };
      Object.assign(response, { success: false, message: text, body: { error: details } });
    }
    this.sendResponse(response);
    this.client.answered();
  }
}
