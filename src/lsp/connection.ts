import {
  createMessageConnection,
  ErrorCodes,
  type MessageConnection,
  ResponseError,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-jsonrpc/node';
import type { InitializeParams, InitializeResult } from 'vscode-languageserver';

/** The protocol's code for a request that was understood and cannot be met. */
const REQUEST_FAILED = -32803;

/** Editors show the message to the user. */
export function refusal(message: string): ResponseError {
  return new ResponseError(REQUEST_FAILED, message);
}

/**
 * Listens on standard input and output, and sees to the start and the end of a session. vscode-languageserver
 * does this too, but takes half as long to load as Node takes to start, so only its types and its transport are used.
 */
export function listen(
  initialize: (connection: MessageConnection, params: InitializeParams) => InitializeResult,
): void {
  const connection = createMessageConnection(
    new StreamMessageReader(process.stdin),
    new StreamMessageWriter(process.stdout),
  );
  let state: 'new' | 'running' | 'shut down' = 'new';
  const exit = (): void => process.exit(state === 'shut down' ? 0 : 1);
  connection.onRequest('initialize', (params: InitializeParams) => {
    if (state !== 'new') throw new ResponseError(ErrorCodes.InvalidRequest, 'The server is initialized already.');
    state = 'running';
    return initialize(connection, params);
  });
  connection.onRequest('shutdown', () => {
    state = 'shut down';
    return null;
  });
  connection.onRequest((method: string) => {
    const code = state === 'new' ? ErrorCodes.ServerNotInitialized : ErrorCodes.MethodNotFound;
    throw new ResponseError(code, `The server does not answer ${method}${state === 'new' ? ' yet' : ''}.`);
  });
  connection.onNotification('exit', exit);
  // Messages that came just before the end are still waiting for their turn.
  process.stdin.on('end', () => setTimeout(exit, 100));
  process.stdout.on('error', exit);
  connection.listen();
}
