// The entry point of menu XML. files/ finds a menu's files, syntax/ cuts them into tags as the games do, tiles/ builds
// the tiles and works out their traits, and drawing/ paints them. The commands, the library and the preview all go this
// way, and each difference between the games is a field of a profile.

import { Assets } from './assets/assets';
import type { MenuData } from './files/menu-data';
import { Findings } from './findings';
import type { MenuProfile } from './profiles/profile';
import type { Size } from './screen';
import { hostOf, type Injection, menuOf } from './syntax/injections';
import { MenuReader } from './syntax/menu-reader';
import type { MenuDocument } from './syntax/tree';
import { Vocabulary } from './syntax/vocabulary';

/** What all the menus of one mod share: the game, the files, what has been read from them, and the findings. */
export class Workshop {
  readonly profile: MenuProfile;
  readonly files: MenuData;
  /** In pixels. */
  readonly screenSize: Size;
  readonly findings: Findings = new Findings();
  readonly vocabulary: Vocabulary;
  readonly reader: MenuReader;
  readonly assets: Assets;

  constructor(profile: MenuProfile, files: MenuData, screenSize: Size) {
    this.profile = profile;
    this.files = files;
    this.screenSize = screenSize;
    const isWidescreen = screenSize.width * 3 > screenSize.height * 4;
    const northernUi = profile.sharedFiles.get('northernui');
    const hasEscapes = northernUi !== undefined && files.find(northernUi) !== undefined;
    this.vocabulary = new Vocabulary(profile, this.findings, isWidescreen, hasEscapes);
    this.reader = new MenuReader(files, this.vocabulary, this.findings);
    this.assets = new Assets(profile, files, this.findings);
  }

  /** A file as the game would come to it: one that UIO injects is read inside the menu that takes it. */
  read(file: string, isPrefab = false): MenuDocument {
    const injection = this.injectionOf(file);
    if (!injection) return this.reader.read(file, isPrefab);
    const host = hostOf(injection, this.files);
    return host ? this.reader.read(host) : this.reader.readInjected(menuOf(injection));
  }

  /** One into a prefab has no one menu to be seen in. */
  injectionOf(file: string): Injection | undefined {
    return this.reader.injections.find((entry) => entry.file === file && !/^menus\/prefabs\//i.test(entry.hostPath));
  }
}
