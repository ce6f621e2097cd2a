import { Folders, kindOf } from '../../data/file-tree';
import { FileReader, makeFolder, replaceFile } from '../../host/write';
import { FilesInMemory, type PlayerFiles } from '../../mcm/files/mcm-files';
import { decodeText } from '../../text/decode';
import { unlessFaulty } from '../../text/diagnostic';
import { encodeText, encodingOf } from '../../text/encode';

/** Trying a menu by hand must not change what the mod's tests start from. */
const PREVIEW_MARK = '; Made by sedge preview. Do not ship it. Tests ignore this file while this line is first.';

/** `MCM/Settings` of a Data folder. Nothing is remembered, since an editor or the game may write there too. */
export class PlayerFolder implements PlayerFiles {
  private readonly root: string;
  private readonly reader = new FileReader();

  constructor(root: string) {
    this.root = root;
  }

  get path(): string {
    return new Folders().resolve(this.root, 'MCM/Settings');
  }

  names(): string[] {
    return (unlessFaulty(() => new Folders().list(this.path).names) ?? []).filter((name) =>
      /\.(?:ini|json)$/i.test(name),
    );
  }

  /** A file that cannot be read is a finding of the checks, and as good as absent here. */
  read(name: string): string | undefined {
    const path = this.pathOf(name);
    return unlessFaulty(() => decodeText(this.reader.bytes(path), path).text);
  }

  /** The file keeps its encoding, and is whole at every moment. */
  update(name: string, change: (text: string | undefined) => string): void {
    const path = this.pathOf(name);
    const bytes = kindOf(path) ? this.reader.bytes(path) : undefined;
    const start = /\.ini$/i.test(name) ? `${PREVIEW_MARK}\r\n` : undefined;
    const text = change(bytes ? decodeText(bytes, path).text : start);
    makeFolder(this.path);
    replaceFile(path, encodeText(text, bytes ? encodingOf(bytes) : 'utf-8'));
  }

  private pathOf(name: string): string {
    return new Folders().resolve(this.path, name);
  }
}

/** Gives each test its own copy of the INI files that were put in `MCM/Settings` by hand. Keybinds start unbound. */
export function playerFilesForTests(root: string): () => PlayerFiles {
  const folder = new PlayerFolder(root);
  const texts = folder.names().map((name): [string, string] => [name, folder.read(name) ?? '']);
  const own = texts.filter(([name, text]) => /\.ini$/i.test(name) && !text.startsWith(PREVIEW_MARK));
  return () => new FilesInMemory(own);
}
