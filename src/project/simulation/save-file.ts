import type { FileTree } from '../../data/file-tree';
import { decodeText } from '../../text/decode';

const LARGEST_SAVE = 256 << 20;

export function readSaveFile(path: string, files: FileTree): string {
  return decodeText(files.wholeFile(path, 'save', LARGEST_SAVE), path).text;
}
