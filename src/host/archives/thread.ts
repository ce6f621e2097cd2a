/** The entry of a thread that does jobs for a `JobPool`. It answers each request in turn. */
import { parentPort } from 'node:worker_threads';
import { InputError } from '../../text/diagnostic';
import { JobRunner } from './jobs';
import type { Answer, Request } from './pool';

const runner = new JobRunner();

parentPort?.on('message', ({ name, job }: Request) => {
  let answer: Answer;
  try {
    answer = { result: runner[name](job as never) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    answer = { fault: error.diagnostic };
  }
  parentPort?.postMessage(answer);
});
