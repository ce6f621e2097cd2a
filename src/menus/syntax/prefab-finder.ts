import { baseName, dataPath, folderOf } from '../../data/paths';
import type { Advice } from '../../text/advice';
import { closestName } from '../../text/suggest';
import type { MenuData } from '../files/menu-data';
import { HOW_TO_SUPPLY, PREFABS } from '../files/menu-data';
import { brief, type Findings } from '../findings';
import type { MenuProfile } from '../profiles/profile';
import type { Token } from './tokens';

/** The folders of the interface mods that others are built on, and that a mod's author expects players to have. */
const FRAMEWORK_FOLDER = /^menus\/prefabs\/(?:vui\+|darn|darnui|mcm|ohud|northernui|menuque)(?=\/)/i;

/** Finds the file of an `<include>`, or reports why there is none. */
export class PrefabFinder {
  private readonly files: MenuData;
  private readonly profile: MenuProfile;
  private readonly findings: Findings;
  /** From a `src` as written to the file on disk. */
  private readonly found = new Map<string, string | undefined>();
  private readonly reported = new Set<Token>();

  constructor(files: MenuData, profile: MenuProfile, findings: Findings) {
    this.files = files;
    this.profile = profile;
    this.findings = findings;
  }

  /** `reprieve` says why a missing file may not crash the game, or is empty. */
  find(token: Token, reprieve: string): string | undefined {
    const { src = '' } = token.tag;
    const known = this.found.get(src);
    if (known || this.reported.has(token)) return known;
    const path = dataPath(PREFABS, src.trim());
    const file = path === undefined || this.found.has(src) ? undefined : this.files.find(path);
    this.found.set(src, file);
    if (file) return file;
    this.reported.add(token);
    if (path === undefined) this.findings.error('outside-data', token, `${brief(src)} leads out of the data folders`);
    else if (src === '') this.findings.error('missing-include', token, 'this <include> has no src');
    else this.reportMissing(token, path, reprieve);
    return undefined;
  }

  private reportMissing(token: Token, path: string, reprieve: string): void {
    const { files, findings } = this;
    const isStock = this.profile.stockPrefabs.has(baseName(path).toLowerCase());
    const slip = isStock ? undefined : suggestFile(path, files, findings);
    // The games keep no prefab in a subfolder.
    if (folderOf(path).toLowerCase() === PREFABS && !files.hasGameFiles && !slip) {
      const message = `${brief(path)} is not here, so its content is left out; if it is the game's own, ${HOW_TO_SUPPLY}`;
      if (findings.isFirst(path.toLowerCase())) findings.warning('missing-game-file', token, message);
      return;
    }
    const framework = FRAMEWORK_FOLDER.exec(path)?.[0];
    const unless =
      framework && files.list(framework).length === 0 ? `unless ${baseName(framework)} is installed` : reprieve;
    const advice = slip ?? { hint: "if it is another mod's, name that mod's folder with --import" };
    const message = `there is no ${brief(path)}, which crashes the game${unless && ` ${unless}`}`;
    findings.report(unless ? 'warning' : 'error', 'missing-include', token, message, advice);
  }
}

/** For a file that is not here, and whose name may be a slip for that of one beside it. */
export function suggestFile(path: string, files: MenuData, findings: Findings): Advice | undefined {
  const shape = (name: string): string => name.toLowerCase().replace(/\d+|\.\w+$/g, '');
  const name = baseName(path);
  // A numbered file is near all its fellows without being a slip for any, and a shared ending makes short names near.
  const others = (): string[] => files.list(folderOf(path)).filter((other) => shape(other) !== shape(name));
  const ending = /\.\w+$/.exec(name)?.[0] ?? '';
  const stems = (): string[] =>
    others().flatMap((other) =>
      other.toLowerCase().endsWith(ending.toLowerCase()) ? other.slice(0, other.length - ending.length) : [],
    );
  return findings.suggest(name, stems, (_, candidates) => {
    const stem = closestName(name.slice(0, name.length - ending.length), candidates);
    return stem && stem + ending;
  });
}
