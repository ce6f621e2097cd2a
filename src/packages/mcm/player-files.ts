import type { DataOverlay } from '../../data/data-folder';
import type { PlayerFiles } from '../../mcm/files/mcm-files';
import { distinctNames } from '../../text/caseless';
import { decodeText } from '../../text/decode';

const FOLDER = 'MCM/Settings';

/** The player's settings among a session's files, so that what the menu writes a script can read, and the reverse. */
export class PlayerFilesInData implements PlayerFiles {
  private readonly data: DataOverlay;
  private readonly initial: PlayerFiles;

  /** `initial` stands for the folder on disk, some of whose files a test must not see. */
  constructor(data: DataOverlay, initial: PlayerFiles) {
    this.data = data;
    this.initial = initial;
  }

  names(): string[] {
    const written = this.data.list(FOLDER).filter((name) => this.data.isWritten(`${FOLDER}/${name}`));
    return distinctNames([...this.initial.names(), ...written]);
  }

  read(name: string): string | undefined {
    const path = `${FOLDER}/${name}`;
    if (!this.data.isWritten(path)) return this.initial.read(name);
    const bytes = this.data.read(path);
    return bytes && decodeText(bytes, path).text;
  }

  update(name: string, change: (text: string | undefined) => string): void {
    this.data.write(`${FOLDER}/${name}`, new TextEncoder().encode(change(this.read(name))));
  }
}
