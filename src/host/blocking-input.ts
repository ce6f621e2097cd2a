import { once } from 'node:events';
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from 'node:worker_threads';

/** A pipe is read as a socket, since a read that blocks in a pool would keep the process from ending. */
const READER = `
  const { port, arrivals } = require('node:worker_threads').workerData;
  const send = (chunk) => {
    port.postMessage(chunk);
    Atomics.add(arrivals, 0, 1);
    Atomics.notify(arrivals, 0);
  };
  let input;
  try {
    input = new (require('node:net').Socket)({ fd: 0, readable: true, writable: false });
  } catch {
    input = require('node:fs').createReadStream('', { fd: 0, autoClose: false });
  }
  input.on('data', send).on('end', () => send(null)).on('error', () => send(null));
`;

/** Standard input for code that cannot return to the event loop. A second thread reads it. */
export class BlockingInput {
  private readonly port: MessagePort;
  private readonly arrivals: Int32Array;
  private taken = 0;

  private constructor(port: MessagePort, arrivals: Int32Array) {
    this.port = port;
    this.arrivals = arrivals;
  }

  static async open(): Promise<BlockingInput> {
    const { port1, port2 } = new MessageChannel();
    const arrivals = new Int32Array(new SharedArrayBuffer(4));
    const worker = new Worker(READER, { eval: true, workerData: { port: port2, arrivals }, transferList: [port2] });
    await once(worker, 'online');
    worker.unref();
    return new BlockingInput(port1, arrivals);
  }

  /** Whether `read` would return at once. Asking costs next to nothing. */
  get isReady(): boolean {
    return Atomics.load(this.arrivals, 0) !== this.taken;
  }

  /** Waits for the next bytes. Null at the end of the input. */
  read(): Uint8Array | null {
    while (!this.isReady) Atomics.wait(this.arrivals, 0, this.taken);
    this.taken++;
    return receiveMessageOnPort(this.port)?.message;
  }
}
