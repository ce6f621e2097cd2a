import type { FileTree } from '../../data/file-tree';
import { makeFolder, replaceFile } from '../../host/write';
import { FilesInMemory, type PlayerFiles } from '../../mcm/files/mcm-files';
import { decodeText } from '../../text/decode';
import { unlessFaulty } from '../../text/diagnostic';
import { encodeText, encodingOf } from '../../text/encode';

/** Trying a menu by hand must not change what the mod's tests start from. */
const PREVIEW_MARK = '; Made by sedge preview. Do not ship it. Tests ignore this file while this line is first.';

/** `MCM/Settings` of a Data folder. */
export class PlayerFolder implements PlayerFiles {
  private readonly root: string;
  private readonly files: FileTree;
  private readonly wrote: (path: string) => void;

  /** `wrote` hears of each file that is written, and must see that the files forget it. */
  constructor(root: string, files: FileTree, wrote = (path: string): void => files.forgetEntry(path)) {
    this.root = root;
    this.files = files;
    this.wrote = wrote;
  }

  get path(): string {
    return this.files.resolve(this.root, 'MCM/Settings');
  }

  names(): string[] {
    return unlessFaulty(() => this.files.list(this.path).matching(/^[^.].*\.(?:ini|json)$/i)) ?? [];
  }

  /** A file that cannot be read is a finding of the checks, and as good as absent here. */
  read(name: string): string | undefined {
    const path = this.pathOf(name);
    return unlessFaulty(() => decodeText(this.files.bytes(path), path).text);
  }

  /** The file keeps its encoding, and is whole at every moment. */
  update(name: string, change: (text: string | undefined) => string): void {
    const path = this.pathOf(name);
    const bytes = this.files.kindOf(path) ? this.files.bytes(path) : undefined;
    const start = /\.ini$/i.test(name) ? `${PREVIEW_MARK}\r\n` : undefined;
    const text = change(bytes ? decodeText(bytes, path).text : start);
    makeFolder(this.path);
    replaceFile(path, encodeText(text, bytes ? encodingOf(bytes) : 'utf-8'));
    this.wrote(path);
  }

  private pathOf(name: string): string {
    return this.files.resolve(this.path, name);
  }
}

/** Gives each test its own copy of the INI files that were put in `MCM/Settings` by hand. Keybinds start unbound. */
export function playerFilesForTests(root: string, files: FileTree): () => PlayerFiles {
  const folder = new PlayerFolder(root, files);
  const texts = folder.names().map((name): [string, string] => [name, folder.read(name) ?? '']);
  const own = texts.filter(([name, text]) => /\.ini$/i.test(name) && !text.startsWith(PREVIEW_MARK));
  return () => new FilesInMemory(own);
}
