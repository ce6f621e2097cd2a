// An option that names an output is easily given the wrong path, or taken for a switch so that it swallows the next
// word. So none replaces what is not of its own kind.
import { dirname } from 'node:path';
import { openFiles } from '../host/files';
import { makeFolder, replaceFile } from '../host/write';
import { decodeLatin1 } from '../text/bytes';
import { inputError } from '../text/diagnostic';

const HEAD_SIZE = 512;

export interface OutputKind {
  readonly flag: string;
  /** As in "a JUnit report". */
  readonly noun: string;
  /** How a file of this kind begins. */
  readonly start: RegExp;
}

/** The path to write to. Throws an InputError if a file of another kind is there. */
export function outputFile(written: string, { flag, noun, start }: OutputKind): string {
  const files = openFiles();
  const path = files.resolve(process.cwd(), written);
  const kind = files.kindOf(path);
  const head = kind === 'file' ? decodeLatin1(files.open(path).read(0, HEAD_SIZE)) : '';
  if (kind !== 'folder' && (head === '' || start.test(head))) return path;
  throw inputError(
    'bad-option',
    `${flag} names the file to write, and this ${kind} is not ${noun}, so it is not replaced`,
    path,
  );
}

/** A report has pages, styles and scripts with everyday names, such as index.html. */
export function coverageFolder(path: string): string {
  const files = openFiles();
  const listing = files.list(path);
  const [other] = listing.find('lcov.info') ? [] : listing.matching(/\.(?:html|css|js|png)$/i);
  if (!other && files.kindOf(path) !== 'file') return path;
  const fault = other ? `this folder holds ${other} and no earlier coverage report` : 'this is a file';
  throw inputError(
    'bad-option',
    `${fault}, so no report is written here; name another folder with --coverage-dir`,
    path,
  );
}

export function writeOutput(path: string, bytes: Uint8Array): void {
  makeFolder(dirname(path));
  replaceFile(path, bytes);
}
