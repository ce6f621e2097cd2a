import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { fileError } from '../../host/write';

export function sizeOf(file: string): number {
  try {
    return statSync(file).size;
  } catch (error) {
    throw fileError('read this file', file, error);
  }
}

/** A part of a file, which is shorter than asked if the file ends first. */
export function readPart(file: string, offset: number, length: number): Uint8Array {
  const bytes = new Uint8Array(length);
  let descriptor: number | undefined;
  try {
    descriptor = openSync(file, 'r');
    return bytes.subarray(0, readSync(descriptor, bytes, 0, length, offset));
  } catch (error) {
    throw fileError('read this file', file, error);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
