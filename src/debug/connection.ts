// The protocol's messages, for an adapter that waits for them in place of returning to the event loop.

import { PassThrough } from 'node:stream';
import { DebugSession, Event, Response } from '@vscode/debugadapter';
import type { DebugProtocol } from '@vscode/debugprotocol';
import { AbandonedRun } from '../vm/observer';
import { Refusal } from './refusal';

export interface Transport {
  /** Whether `read` would return at once. */
  readonly isReady: boolean;
  /** Waits for the next bytes. Null at the end of the input. */
  read(): Uint8Array | null;
  write(text: string): void;
}

/** The client has left, or has asked to. */
export class Disconnected extends AbandonedRun {}

export class Connection extends DebugSession {
  private readonly transport: Transport;
  private readonly input = new PassThrough();
  private readonly queue: DebugProtocol.Request[] = [];
  private hasEnded = false;

  constructor(transport: Transport) {
    super();
    this.transport = transport;
    this.start(this.input, Object.assign(new PassThrough(), { write: (text: string) => transport.write(text) }));
    this.on('error', ({ body }: Event & { body: string }) =>
      this.print(`Sedge could not read a message. ${body}`, 'important'),
    );
  }

  /** Waits for the next request. Throws a Disconnected at the end of the input. */
  take(): DebugProtocol.Request {
    while (this.queue.length === 0 && !this.hasEnded) this.receive();
    const request = this.queue.shift();
    if (!request) throw new Disconnected();
    return request;
  }

  /** The requests that have come and wait for an answer. Throws a Disconnected if no more can come. */
  waiting(): readonly DebugProtocol.Request[] {
    while (!this.hasEnded && this.transport.isReady) this.receive();
    if (this.hasEnded && this.queue.length === 0) throw new Disconnected();
    return this.queue;
  }

  answer(request: DebugProtocol.Request, body?: object): void {
    this.sendResponse(Object.assign(new Response(request), { body }));
  }

  refuse(request: DebugProtocol.Request, reason: string, showsUser: boolean): void {
    // In `format`, braces would stand for variables.
    const error = { id: 1, format: '{_reason}', variables: { _reason: reason }, showUser: showsUser };
    this.sendResponse(Object.assign(new Response(request, reason), { body: { error } }));
  }

  tell(event: string, body?: object): void {
    this.sendEvent(new Event(event, body));
  }

  print(text: string, category: 'console' | 'important' | 'stdout' | 'stderr'): void {
    this.tell('output', { category, output: `${text}\n` });
  }

  /** The adapter ends the process, and not at a message that cannot be read. */
  override shutdown(): void {}

  protected override dispatchRequest(request: DebugProtocol.Request): void {
    this.queue.push(request);
  }

  private receive(): void {
    const bytes = this.transport.read();
    if (bytes) this.input.emit('data', bytes);
    else this.hasEnded = true;
  }
}

/** The arguments of a request, which a client may give in any shape. Each reader throws a Refusal. */
export class Arguments {
  private readonly given: Readonly<Record<string, unknown>>;

  constructor(given: unknown) {
    this.given = typeof given === 'object' && given !== null ? (given as Record<string, unknown>) : {};
  }

  text(name: string): string | undefined {
    return this.checked(name, 'a string', (value) => typeof value === 'string');
  }

  number(name: string): number | undefined {
    return this.checked(name, 'a number, 0 or more', (value) => typeof value === 'number' && value >= 0);
  }

  flag(name: string): boolean | undefined {
    return this.checked(name, 'true or false', (value) => typeof value === 'boolean');
  }

  texts(name: string): string[] | undefined {
    const isPlain = (item: unknown): boolean => typeof item !== 'object';
    return this.checked<unknown[]>(
      name,
      'a list of strings',
      (value) => Array.isArray(value) && value.every(isPlain),
    )?.map(String);
  }

  list(name: string): Arguments[] {
    return (this.checked<unknown[]>(name, 'a list', Array.isArray) ?? []).map((item) => new Arguments(item));
  }

  inner(name: string): Arguments {
    return new Arguments(this.given[name]);
  }

  requiredText(name: string): string {
    return this.text(name) ?? missing(name);
  }

  requiredNumber(name: string): number {
    return this.number(name) ?? missing(name);
  }

  private checked<Type>(name: string, noun: string, fits: (value: unknown) => boolean): Type | undefined {
    const value = this.given[name] ?? undefined;
    if (value !== undefined && !fits(value)) throw new Refusal(`"${name}" must be ${noun}`);
    return value as Type | undefined;
  }
}

function missing(name: string): never {
  throw new Refusal(`"${name}" is missing`);
}
