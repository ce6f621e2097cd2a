import { readFileSync, statSync } from 'node:fs';
import { decodeText } from '../../text/decode';
import { inputError } from '../../text/diagnostic';
import { fileError } from '../disk/files';

const LARGEST_SAVE = 256 << 20;

export function readSaveFile(path: string): string {
  let bytes: Uint8Array | undefined;
  try {
    if (statSync(path).size <= LARGEST_SAVE) bytes = readFileSync(path);
  } catch (error) {
    throw fileError('read this file', path, error);
  }
  if (!bytes) throw inputError('too-large', `this save is larger than ${LARGEST_SAVE >> 20} MB`, path);
  return decodeText(bytes, path).text;
}
