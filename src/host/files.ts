import { FileTree } from '../data/file-tree';
import { LocalDisk } from './disk';

/** This machine's files as they are now, for one job. A job that runs again takes its files from a `Watch`. */
export function openFiles(): FileTree {
  return new FileTree(new LocalDisk());
}
