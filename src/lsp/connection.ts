import {
  createMessageConnection,
  ErrorCodes,
  type MessageConnection,
  ResponseError,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-jsonrpc/node';
import type { InitializeParams, InitializeResult } from 'vscode-languageserver';
import { isRunning } from '../host/write';

/** The protocol's code for a request that was understood and cannot be met. */
const REQUEST_FAILED = -32803;
const CLIENT_CHECK_MS = 1000;

/** By method. Each takes the parameters that the protocol gives its method. */
export type Handlers = Readonly<Record<string, (params: never) => unknown>>;

export interface Service {
  readonly result: InitializeResult;
  readonly requests: Handlers;
  readonly notifications: Handlers;
}

/** Editors show the message to the user. */
export function refusal(message: string): ResponseError {
  return new ResponseError(REQUEST_FAILED, message);
}

/**
 * Listens on standard input and output, and sees to the start and the end of a session. vscode-languageserver
 * does this too, but takes half as long to load as Node takes to start, so only its types and its transport are used.
 */
export function listen(
  clientProcessId: number | undefined,
  start: (connection: MessageConnection, params: InitializeParams) => Service,
): void {
  const connection = createMessageConnection(
    new StreamMessageReader(process.stdin),
    new StreamMessageWriter(process.stdout),
  );
  let service: Service | undefined;
  let isShutDown = false;
  const exit = (): void => process.exit(isShutDown ? 0 : 1);
  // A process that the editor started may keep the pipe open after the editor has died.
  const endWith = (processId: number | null | undefined): void => {
    if (Number.isInteger(processId) && Number(processId) > 0)
      setInterval(() => isRunning(Number(processId)) || exit(), CLIENT_CHECK_MS).unref();
  };
  const handlerIn = (handlers: Handlers, method: string): Handlers[string] | undefined =>
    Object.hasOwn(handlers, method) ? handlers[method] : undefined;

  connection.onRequest((method: string, params: unknown) => {
    if (isShutDown) throw new ResponseError(ErrorCodes.InvalidRequest, 'The server has been shut down.');
    if (method === 'initialize') {
      if (service) throw new ResponseError(ErrorCodes.InvalidRequest, 'The server is initialized already.');
      service = start(connection, params as InitializeParams);
      endWith((params as InitializeParams).processId);
      return service.result;
    }
    if (!service) throw new ResponseError(ErrorCodes.ServerNotInitialized, `The server does not answer ${method} yet.`);
    isShutDown = method === 'shutdown';
    if (isShutDown) return null;
    const answer = handlerIn(service.requests, method);
    if (!answer) throw new ResponseError(ErrorCodes.MethodNotFound, `The server does not answer ${method}.`);
    return answer(params as never);
  });
  connection.onNotification((method: string, params: unknown) => {
    if (method === 'exit') exit();
    else if (service && !isShutDown) handlerIn(service.notifications, method)?.(params as never);
  });
  endWith(clientProcessId);
  // Messages that came just before the end are still waiting for their turn.
  process.stdin.on('end', () => setTimeout(exit, 100));
  process.stdout.on('error', exit);
  connection.listen();
}
