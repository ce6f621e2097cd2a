import { decodeText } from '../../text/decode';
import { readLargeFile } from '../large-files';

const LARGEST_SAVE = 256 << 20;

export function readSaveFile(path: string): string {
  return decodeText(readLargeFile(path, 'save', LARGEST_SAVE), path).text;
}
