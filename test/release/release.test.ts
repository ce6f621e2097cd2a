import { renameSync, symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { buildIncrementally } from '../../src/build/incremental';
import { ProjectSteps } from '../../src/build/project-steps';
import { archiveProfileOf } from '../../src/build/release/archive-profiles';
import { releaseMod } from '../../src/build/release/mod-release';
import { writePlugins } from '../../src/build/write-plugins';
import { openFiles } from '../../src/host/files';
import { Plugin } from '../../src/plugin/plugin';
import { Mod as OpenMod } from '../../src/project/mod';
import { planBuild } from '../../src/project/plan-build';
import { InputError } from '../../src/text/diagnostic';
import { bsa } from '../support/archives';
import { Mod } from '../support/mod';
import { project, script, section } from '../support/mod-files';
import { config, file, folder, required } from './installer-text';
import { contentsOf, listener, namesIn, noise } from './support';

const pluginWith = (name) =>
  JSON.stringify({ format: 1, quests: { BellQuest: { id: '0x800', scripts: { [name]: {} } } } });
const BELL = { 'Bell.esp.jsonc': pluginWith('Bell'), 'Source/Scripts/Bell.psc': script('Bell extends Quest') };
const BOTH = { zip: true, archive: true };

/** A mod in a folder named Bell, and all that `sedge build` does with it, in this process. */
class Bell extends Mod {
  path(name = '') {
    return super.path(`Bell/${name}`);
  }

  async build(request = {}, { game = 'skyrim', limit = 0 } = {}) {
    const options = { currentFolder: this.path(), environment: { SEDGE_STEAM_DIR: this.root }, game };
    const files = openFiles();
    const plan = await planBuild('.', options, 'build', files);
    const mod = new OpenMod(plan.folder, options, plan, files);
    const heard = listener();
    const host = { compilerId: '', starting() {}, progress() {}, wrote: (path) => files.forgetEntry(path) };
    const { built } = await buildIncrementally(plan, files, host);
    writePlugins(mod);
    const usual = archiveProfileOf(plan.game);
    const profile = limit ? { ...usual, main: { ...usual.main, format: { ...usual.main.format, limit } } } : usual;
    const releasing = plan.projectFile
      ? new ProjectSteps(plan.projectFile, undefined, heard).afterCompiling(plan)
      : releaseMod(mod, built, { zip: true, archive: false, ...request }, heard, profile);
    const isWhole = await releasing.catch((error) => {
      if (!(error instanceof InputError)) throw error;
      heard.diagnostic(error.diagnostic);
      return false;
    });
    return { isWhole, lines: heard.lines };
  }

  zipped(name = 'Bell') {
    return contentsOf(this.bytes(`dist/${name}.zip`));
  }

  /** The names in the zip, but for the list of quests that a build may add. */
  names(name?: string) {
    return Object.keys(this.zipped(name)).filter((each) => !/^seq\//i.test(each));
  }
}

const packedNames = (bytes) => namesIn(bytes).filter((each) => !/^seq\//i.test(each));

describe('--archive', () => {
  const ASSETS = {
    'Textures/a.dds': '',
    'Meshes/a.nif': '',
    'Meshes/a.nif.bak': '',
    'Meshes/Backup/a.nif': '',
    'Meshes/Actors/OpenAnimationReplacer/a.hkx': '',
    'SKSE/Plugins/a.dll': '',
  };

  test('packs what the game reads from archives, leaves the rest loose, and packs again only what changed', async () => {
    const mod = new Bell({ ...BELL, ...ASSETS });
    expect((await mod.build(BOTH)).lines).toEqual(['packed Bell.bsa', 'packed Bell - Textures.bsa', 'packed Bell.zip']);
    expect(mod.names()).toEqual([
      'Bell - Textures.bsa',
      'Bell.bsa',
      'Bell.esp',
      'Meshes/Actors/OpenAnimationReplacer/a.hkx',
      'SKSE/Plugins/a.dll',
      'Source/Scripts/Bell.psc',
    ]);
    expect(packedNames(mod.zipped()['Bell.bsa'])).toEqual(['meshes/a.nif', 'scripts/bell.pex']);
    mod.write({ 'Meshes/a.nif': 'x' });
    expect((await mod.build(BOTH)).lines).toEqual(['packed Bell.bsa', 'kept Bell - Textures.bsa', 'packed Bell.zip']);
    mod.write({ 'dist/Bell.bsa': 'damaged' });
    expect((await mod.build(BOTH)).lines).toEqual(['packed Bell.bsa', 'kept Bell - Textures.bsa', 'kept Bell.zip']);
    mod.remove('Textures');
    await mod.build(BOTH);
    expect(mod.list('dist')).toEqual(['Bell.bsa', 'Bell.zip']);
  });

  test("names Fallout 4's archive as that game does, and needs a plugin", async () => {
    const mod = new Bell(BELL);
    expect((await mod.build({ zip: false, archive: true }, { game: 'fallout4' })).lines).toEqual([
      'packed Bell - Main.ba2',
    ]);
    const { lines } = await new Bell({ 'Source/Scripts/A.psc': script('A') }).build(BOTH);
    expect(lines).toEqual([expect.stringContaining('only for a plugin of the same name')]);
  });

  test("keeps what only the author's own archive has, and leaves that archive alone", async () => {
    const old = bsa({ 'meshes/only.nif': 'only', 'meshes/a.nif': 'old' });
    const mod = new Bell({ ...BELL, 'Bell.bsa': old, 'Meshes/a.nif': 'new' });
    await mod.build(BOTH);
    const packed = contentsOf(mod.zipped()['Bell.bsa']);
    expect([`${packed['meshes/only.nif']}`, `${packed['meshes/a.nif']}`, mod.bytes('Bell.bsa')]).toEqual([
      'only',
      'new',
      old,
    ]);
  });

  test('gives each further part a light plugin that loads it', async () => {
    const mod = new Bell({ ...BELL, 'Meshes/a.nif': noise(2000), 'Meshes/b.nif': noise(2001) });
    expect((await mod.build(BOTH, { limit: 3500 })).isWhole).toBe(true);
    expect(mod.names().slice(0, 4)).toEqual(['Bell.bsa', 'Bell.esp', 'Bell2.bsa', 'Bell2.esp']);
    expect(new Plugin(mod.zipped()['Bell2.esp'], 'Bell2.esp').isLight).toBe(true);
  });
});

describe('--zip', () => {
  test('has all that the installer names, and the archive that it names has the rest', async () => {
    const copies = [file('Bell.esp'), file('Bell.bsa'), file('scripts\\fix.pex'), folder('Extras\\Loud')];
    const mod = new Bell({
      ...BELL,
      'fomod/ModuleConfig.xml': config(required(...copies)),
      'Source/Scripts/Fix.psc': script('Fix'),
      'Extras/Loud/Bell.ini': '',
      'Extras/Unused/Bell.ini': '',
      'Textures/a.dds': '',
    });
    expect((await mod.build()).lines).toEqual(['packed Bell.bsa', 'packed Bell.zip']);
    expect(mod.names()).toEqual([
      'Bell.bsa',
      'Bell.esp',
      'Extras/Loud/Bell.ini',
      'fomod/ModuleConfig.xml',
      'Scripts/Fix.pex',
    ]);
    expect(packedNames(mod.zipped()['Bell.bsa'])).toEqual([
      'scripts/bell.pex',
      'source/scripts/bell.psc',
      'textures/a.dds',
    ]);
  });

  test('packs a mod that has no scripts, and names what it leaves out', () => {
    const mod = new Bell({ 'Meshes/a.nif': '', 'Meshes/Backup/a.nif': '', 'Meshes/Backup/b.nif': '', 'notes.md': '' });
    expect(mod.sedge('build', '--zip').out).toContain(
      'Packed 1 file into dist/Bell.zip; left out notes.md, Meshes/Backup\n',
    );
  });

  test('has the files that lie with a plugin which is kept apart from the scripts', async () => {
    const { 'Bell.esp.jsonc': text, ...sources } = BELL;
    const mod = new Bell({
      ...sources,
      'Staging/Bell.esp.jsonc': text,
      'Staging/Meshes/a.nif': '',
      'Staging/Scripts/Bell.pex': 'old',
    });
    expect((await mod.build()).isWhole).toBe(true);
    expect(mod.names()).toEqual(['Bell.esp', 'Meshes/a.nif', 'Scripts/Bell.pex', 'Source/Scripts/Bell.psc']);
  });

  test.each([
    ['Bell.esl.jsonc', 'Bell.esl'],
    ['Chime.esp.jsonc', 'Chime.esp'],
  ])('leaves out the plugin of a text that has been renamed to %s', async (text, plugin) => {
    const mod = new Bell(BELL);
    await mod.build();
    renameSync(mod.path('Bell.esp.jsonc'), mod.path(text));
    expect((await mod.build()).lines[0]).toContain(`Bell.esp is left out of the release, as a twin of ${plugin}`);
    expect(mod.names().filter((name) => !name.includes('/'))).toEqual([plugin]);
  });

  test.skipIf(process.platform === 'win32')(
    'has a linked folder by both paths, and fails on a link that leads nowhere',
    async () => {
      const mod = new Bell({ ...BELL, 'Textures/male/a.dds': '' });
      symlinkSync('male', mod.path('Textures/female'));
      symlinkSync('..', mod.path('Textures/male/loop'));
      await mod.build();
      expect(mod.names().filter((name) => name.endsWith('.dds'))).toEqual([
        'Textures/female/a.dds',
        'Textures/male/a.dds',
      ]);
      symlinkSync('nowhere', mod.path('Textures/b.dds'));
      expect(await mod.build()).toEqual({ isWhole: false, lines: [expect.stringContaining('it does not exist')] });
    },
  );

  async function compiled(text, game = 'skyrim') {
    const mod = new Bell({ [`Source/Scripts/${text.split(/\s/)[1]}.psc`]: text });
    await mod.build({}, { game });
    return mod.bytes(mod.compiled()[0]);
  }

  test.each([
    [
      'a plugin names a script that is nowhere',
      async () => ({ 'Bell.esp.jsonc': pluginWith('Gone') }),
      'release-missing-script: this needs the script Gone',
    ],
    [
      'a menu does',
      async () => ({ 'MCM/Config/Bell/config.json': '{ "content": [{ "scriptName": "Gone" }] }' }),
      'needs the script Gone',
    ],
    [
      'the installer does not install a script',
      async () => ({ 'fomod/ModuleConfig.xml': config(required(file('Bell.esp'))) }),
      'which the mod has and the release does not install',
    ],
    [
      'the installer names what is not there',
      async () => ({ 'fomod/ModuleConfig.xml': config(required(folder('Scripts'), file('a.dll'))) }),
      'error installer-missing-file',
    ],
    [
      'a script is for another game',
      async () => ({ 'Scripts/Other.pex': await compiled(script('Other'), 'fallout4') }),
      'release-other-game',
    ],
    [
      'Git has not fetched a file',
      async () => ({ 'Textures/a.dds': 'version https://git-lfs'.padEnd(130) }),
      'run git lfs pull',
    ],
    ['a script is damaged', async () => ({ 'Scripts/Other.pex': 'junk' }), 'bad-pex'],
  ])('is not written if %s', async (_, change, message) => {
    const mod = new Bell(BELL);
    await mod.build();
    const before = mod.contents('dist');
    mod.write(await change());
    const { isWhole, lines } = await mod.build();
    expect([isWhole, lines.join('\n'), mod.contents('dist')]).toEqual([
      false,
      expect.stringContaining(message),
      before,
    ]);
  });

  test('an old script in an archive is an error, unless a current one lies over it', async () => {
    const old = bsa({ 'scripts/bell.pex': await compiled(script('Bell extends Quest', 'Int old')) });
    const mod = new Bell({ ...BELL, 'Bell.bsa': old });
    expect((await mod.build()).lines[0]).toMatch(/^warning release-stale: this is not what the build made of Bell.psc/);
    const zips = '<ZipFiles><ZipFile><Include>Bell.esp</Include><Include>*.bsa</Include></ZipFile></ZipFiles>';
    mod.write({
      'Bell.ppj': project('Game="sse" Output="Scripts" Zip="true"', section('Folder', 'Source/Scripts'), zips),
    });
    expect((await mod.build()).lines).toContainEqual(expect.stringMatching(/^error release-stale/));
  });

  test.each([
    ['a full disk', `throw Object.assign(new Error(), { code: 'ENOSPC' })`, 'the disk is full'],
    ['a kill', `process.kill(process.pid, 'SIGKILL')`, ''],
  ])('%s while the zip is written leaves the last release whole', async (_, fault, message) => {
    const mod = new Bell({ ...BELL, 'Meshes/a.nif': 'old' });
    await mod.build(BOTH);
    const before = mod.contents('dist');
    const hook = `const fs = require('fs'), { writeSync } = fs;
      fs.writeSync = (file, bytes, ...rest) => {
        if (Buffer.from(bytes).includes('Source/Scripts/Bell.psc') && bytes[0] === 0x50) ${fault};
        return writeSync(file, bytes, ...rest);
      };`;
    mod.write({ 'Meshes/a.nif': 'new', 'hook.cjs': hook });
    const { status, errors } = mod.run(['build', '--zip', '--archive', '--game', 'skyrim'], {
      env: { NODE_OPTIONS: '--require ./hook.cjs' },
    });
    expect([status === 0, errors]).toEqual([false, expect.stringContaining(message)]);
    expect(mod.contents('dist')).toMatchObject(before);
    await mod.build(BOTH);
    expect(mod.list('dist')).toEqual(['Bell.bsa', 'Bell.zip']);
  });
});

describe("a project's Packages", () => {
  const withProject = (packages, zips, more = {}) =>
    new Bell({
      ...BELL,
      ...more,
      'Bell.ppj': project(
        'Game="sse" Output="Scripts" Package="true" Zip="true"',
        section('Folder', 'Source/Scripts'),
        `<Packages Output=".">${packages}</Packages><ZipFiles>${zips}</ZipFiles>`,
      ),
    });
  const SCRIPTS = '<Package><Match In="Scripts">*.pex</Match><Include>*.seq</Include></Package>';
  const zipOf = (name, ...includes) =>
    `<ZipFile Name="${name}">${includes.map((each) => `<Include>${each}</Include>`).join('')}</ZipFile>`;

  test("are made before the zip, with Pyro's places for their files", async () => {
    const packages = `<Package RootDir="Scripts"><Include>*.pex</Include></Package>
      <Package Name="Bell - Textures.ba2" RootDir="Art"><Match Path="textures" Exclude="wip|old*">*.dds</Match></Package>`;
    const art = { 'Art/sky/a.dds': '', 'Art/sky/WIP/b.dds': '', 'Art/older.dds': '' };
    const mod = withProject(packages, zipOf('Bell', 'Bell.esp', '*.bsa', '*.seq'), art);
    expect((await mod.build()).isWhole).toBe(true);
    const zipped = mod.zipped();
    expect([namesIn(zipped['Bell.bsa']), namesIn(zipped['Bell - Textures.bsa'])]).toEqual([
      ['scripts/bell.pex'],
      ['textures/older.dds', 'textures/sky/a.dds'],
    ]);
  });

  test('a plugin in one zip may rely on the archive in another, and backups are left out by name', async () => {
    const mod = withProject(SCRIPTS, zipOf('Main', 'Bell.bsa', 'Docs') + zipOf('Plugin', 'Bell.esp'), {
      'Docs/a.txt': '',
      'Docs/a.txt.bak': '',
    });
    const { isWhole, lines } = await mod.build();
    expect([isWhole, mod.names('Main')]).toEqual([true, ['Bell.bsa', 'Docs/a.txt']]);
    expect(lines).toContainEqual(expect.stringMatching(/release-left-out.*Docs\/a.txt.bak/));
  });

  test.each([
    [SCRIPTS, zipOf('Bell', 'Bell.esp'), 'the release does not install'],
    [SCRIPTS, zipOf('Bell', 'Bell.esp', 'Bell.bsa', 'Readme.txt'), 'Readme.txt does not exist'],
    [
      SCRIPTS.replace('<Package>', '<Package Name="Bell Mod">'),
      zipOf('Bell', 'Bell.esp', '*.bsa'),
      'archive-not-loaded',
    ],
    [
      '<Package RootDir="Scripts"><Include>../Bell.esp</Include></Package>',
      zipOf('Bell', 'Bell.esp'),
      'is not under the RootDir',
    ],
  ])('%#: no zip is written if it would be incomplete', async (packages, zips, message) => {
    const mod = withProject(packages, zips);
    const { isWhole, lines } = await mod.build();
    expect([isWhole, lines.join('\n'), mod.list('dist')]).toEqual([false, expect.stringContaining(message), []]);
  });

  test('a zip can hold an earlier one', async () => {
    const mod = withProject(SCRIPTS, zipOf('Bell', 'Bell.esp', 'Bell.bsa') + zipOf('All', 'dist/*.zip'));
    await mod.build();
    expect(mod.zipped('All')).toEqual({ 'dist/Bell.zip': mod.bytes('dist/Bell.zip') });
  });

  test('their events run around them', () => {
    const event = (name) => `<${name} UseInBuild="true"><Command>echo ${name}</Command></${name}>`;
    const mod = withProject(SCRIPTS, zipOf('Bell', 'Bell.esp', 'Bell.bsa'));
    const events = ['PreZipEvent', 'PostPackageEvent', 'PrePackageEvent'].map(event).join('');
    mod.write({ 'Bell.ppj': mod.text('Bell.ppj').replace('<Packages', `${events}<Packages`) });
    expect(mod.sedge('build', '--run-events').out).toMatch(
      /PrePackageEvent.*Wrote \S*Bell.bsa.*PostPackageEvent.*PreZipEvent.*Wrote \S*Bell.zip/s,
    );
  });
});
