import { readFileSync, statSync } from 'node:fs';
import { fileError } from '../host/write';
import { inputError } from '../text/diagnostic';

/** For a kind of file that may outgrow what `FileReader` takes. `noun` names the kind, and `largest` is in bytes. */
export function readLargeFile(path: string, noun: string, largest: number): Uint8Array {
  try {
    if (statSync(path).size <= largest) {
      // A plain view, since slicing a Buffer is slower.
      const { buffer, byteOffset, length } = readFileSync(path);
      return new Uint8Array(buffer, byteOffset, length);
    }
  } catch (error) {
    throw fileError('read this file', path, error);
  }
  throw inputError('too-large', `this ${noun} is larger than ${largest >> 20} MB`, path);
}
