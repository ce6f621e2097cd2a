import { basename, dirname } from 'node:path';
import type { Environment } from '../../host/environment';
import { sameName } from '../../text/caseless';
import { type Diagnostic, fileDiagnostic, InputError, inputError } from '../../text/diagnostic';
import type { SourceFile } from '../../text/source-file';
import { didYouMean } from '../../text/suggest';
import { parseXml, type XmlElement } from '../../text/xml';
import { type AssemblyMode, buildTimestamp } from '../settings';
import type { BuildEvent, FolderSetting, PackEntry, PackSetting, ProjectFile, Setting } from './project-file';
import { Variables } from './variables';

const EVENTS = ['Build', 'Import', 'Compile', 'Anonymize', 'Package', 'Zip'].flatMap((step) => [
  `Pre${step}Event`,
  `Post${step}Event`,
]);
const SECTIONS = ['Variables', 'Imports', 'Folders', 'Scripts', 'Packages', 'ZipFiles', 'ZipFile', ...EVENTS];
/** Pyro runs these unless they are turned off, and the others only if they are turned on. */
const USUAL_EVENTS = /^P(?:re|ost)(?:Build|Import)Event$/;
/** Pyro's own folder, and the paths that it was given on its command line. */
const PYRO_PATHS = [
  'BSARCH',
  'COMPILER',
  'COMPILER_CONFIG',
  'FLAGS',
  'GAME',
  'LOG',
  'OUTPUT',
  'PACKAGE',
  'REGISTRY',
  'REMOTE_TEMP',
  'TEMP',
  'ZIP_OUTPUT',
]
  .map((option) => `O_${option}_PATH`)
  .concat('PROGRAM_PATH');
const ASSEMBLY_MODES: readonly AssemblyMode[] = ['none', 'keep', 'only', 'discard'];

/** By lower-case element name. Headers never hold names, so Anonymize is accepted and has nothing to do. */
const ATTRIBUTES: ReadonlyMap<string, readonly string[]> = new Map([
  ['papyrusproject', ['Game', 'Output', 'Flags', 'Asm', 'Optimize', 'Release', 'Final', 'Anonymize', 'Package', 'Zip']],
  ['variable', ['Name', 'Value']],
  ['folder', ['NoRecurse']],
  ['packages', ['Output']],
  ['package', ['Name', 'RootDir']],
  ['zipfiles', ['Output']],
  ['zipfile', ['Name', 'RootDir', 'Compression', 'Output']],
  ['include', ['NoRecurse', 'Path']],
  ['match', ['NoRecurse', 'Path', 'In', 'Exclude']],
  ...EVENTS.map((event): [string, string[]] => [event.toLowerCase(), ['Description', 'UseInBuild']]),
]);

/** Throws an InputError, with the line, if the file is malformed. */
export function readProjectFile(source: SourceFile, environment: Environment, gameFolder?: string): ProjectFile {
  return new ProjectReader(source, environment, gameFolder).read();
}

class ProjectReader {
  private readonly path: string;
  private readonly root: XmlElement;
  private readonly variables: Variables;
  private readonly warnings: Diagnostic[] = [];

  constructor(source: SourceFile, environment: Environment, gameFolder: string | undefined) {
    this.path = source.path;
    this.root = parseXml(source, { code: 'bad-project', allowsCommentsInTags: true });
    this.variables = new Variables(source.path, environment);
    for (const name of PYRO_PATHS) this.variables.provide(name, name === 'O_GAME_PATH' ? gameFolder : undefined);
    this.variables.provide('PROJECT_PATH', dirname(source.path));
    this.variables.provide('UNIXTIME', String(buildTimestamp(environment.SOURCE_DATE_EPOCH)));
  }

  read(): ProjectFile {
    const { root } = this;
    if (!sameName(root.name, 'PapyrusProject'))
      this.fail(root.line, `the root element must be PapyrusProject, not ${root.name}`);
    this.checkAttributes(root);
    this.children(root, SECTIONS);
    for (const variable of this.items('Variables', 'Variable')) {
      const [name, value] = ['Name', 'Value'].map(
        (wanted) => variable.attributes.find((attribute) => sameName(attribute.name, wanted))?.value,
      );
      if (name && value !== undefined) this.variables.define(name, value, variable.line);
      else this.warn('bad-project', variable.line, 'a Variable needs a Name and a Value, so this one is ignored');
    }
    this.boolean(root, 'Anonymize');
    const packages = this.deferringFault(() => (this.boolean(root, 'Package') ? this.packs('Package') : []));
    const zips = this.deferringFault(() => (this.boolean(root, 'Zip') ? this.packs('ZipFile') : []));
    for (const { fault } of [packages, zips]) if (fault) this.warnings.push({ ...fault, severity: 'warning' });
    return {
      path: this.path,
      game: this.attribute(root, 'Game'),
      output: this.attribute(root, 'Output'),
      flags: this.attribute(root, 'Flags'),
      assembly: this.choice(root, 'Asm', ASSEMBLY_MODES),
      optimize: this.boolean(root, 'Optimize'),
      release: this.boolean(root, 'Release'),
      final: this.boolean(root, 'Final'),
      imports: this.items('Imports', 'Import').map((element) => this.content(element)),
      folders: this.items('Folders', 'Folder').map((element) => this.folder(element)),
      scripts: this.items('Scripts', 'Script').map((element) => this.content(element)),
      packages: packages.value ?? [],
      zips: zips.value ?? [],
      packFault: packages.fault ?? zips.fault,
      packs: [packages, zips].some(({ value, fault }) => value?.length || fault),
      events: EVENTS.flatMap((name) => this.events(name)),
      warnings: this.warnings,
    };
  }

  /** For a part that neither compiling nor testing needs, and so must stop neither. */
  private deferringFault<Value>(read: () => Value): { value?: Value; fault?: Diagnostic } {
    try {
      return { value: read() };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { fault: error.diagnostic };
    }
  }

  /** Some projects have a lone ZipFile with no section around it, which then has the Output itself. */
  private packs(kind: 'Package' | 'ZipFile'): PackSetting[] {
    const grouped = this.sections(`${kind}s`).flatMap((section) =>
      this.children(section, [kind]).map((element) => ({ section, element })),
    );
    const lone = this.sections(kind).map((element) => ({ section: element, element }));
    return [...grouped, ...lone].map(({ section, element }) => ({
      name: this.attribute(element, 'Name')?.text ?? basename(this.path).slice(0, -'.ppj'.length),
      line: element.line,
      output: this.attribute(section, 'Output'),
      root: this.attribute(element, 'RootDir'),
      isCompressed: this.choice(element, 'Compression', ['store', 'deflate']) !== 'store',
      entries: this.children(element, ['Include', 'Match']).map((entry) => this.packEntry(entry)),
    }));
  }

  private packEntry(element: XmlElement): PackEntry {
    const [within = '', exclude = '', destination = ''] = ['In', 'Exclude', 'Path'].map(
      (name) => this.attribute(element, name)?.text,
    );
    return {
      ...this.folder(element),
      kind: sameName(element.name, 'Match') ? 'match' : 'include',
      within,
      exclude,
      destination,
    };
  }

  private events(name: string): BuildEvent[] {
    const used = this.sections(name).filter(
      (section) => this.boolean(section, 'UseInBuild') ?? USUAL_EVENTS.test(name),
    );
    return used.map((section) => {
      const { value: commands = [], fault } = this.deferringFault(() =>
        this.children(section, ['Command']).map(({ text, line }) => this.variables.expand(text.trim(), line, false)),
      );
      return { name, line: section.line, commands, fault };
    });
  }

  private sections(name: string): XmlElement[] {
    return this.root.children.filter((child) => sameName(child.name, name));
  }

  private items(section: string, item: string): XmlElement[] {
    return this.sections(section).flatMap((element) => this.children(element, [item]));
  }

  /** A misspelt element would silently leave scripts out, so it is an error. */
  private children(parent: XmlElement, allowed: readonly string[]): XmlElement[] {
    const stray = parent.text.trim();
    if (stray)
      this.fail(
        parent.line,
        `${parent.name} holds the text "${stray.slice(0, 40)}", where only elements such as ${allowed[0]} belong`,
      );
    for (const child of parent.children) {
      if (!allowed.some((name) => sameName(name, child.name))) {
        this.fail(child.line, `${parent.name} cannot hold ${child.name}${didYouMean(child.name, allowed)}`);
      }
      this.checkAttributes(child);
    }
    return parent.children;
  }

  private checkAttributes(element: XmlElement): void {
    const allowed = ATTRIBUTES.get(element.name.toLowerCase()) ?? [];
    for (const { name, line } of element.attributes) {
      if (name === 'xmlns' || name.includes(':') || allowed.some((known) => sameName(known, name))) continue;
      this.warn(
        'unknown-attribute',
        line,
        `${element.name} has no attribute ${name}, so it is ignored${didYouMean(name, allowed)}`,
      );
    }
  }

  private content(element: XmlElement): Setting {
    const [child] = element.children;
    if (child) this.fail(child.line, `${element.name} cannot hold ${child.name}`);
    if (!element.text.trim()) this.fail(element.line, `this ${element.name} is empty`);
    return this.variables.expand(element.text.trim(), element.line);
  }

  private folder(element: XmlElement): FolderSetting {
    return { ...this.content(element), recurses: !this.boolean(element, 'NoRecurse') };
  }

  private attribute(element: XmlElement, name: string): Setting | undefined {
    const found = element.attributes.find((attribute) => sameName(attribute.name, name));
    return found?.value.trim() ? this.variables.expand(found.value.trim(), found.line) : undefined;
  }

  private choice<Choice extends string>(
    element: XmlElement,
    name: string,
    choices: readonly Choice[],
  ): Choice | undefined {
    const setting = this.attribute(element, name);
    if (!setting) return undefined;
    const chosen = choices.find((choice) => sameName(choice, setting.text));
    return chosen ?? this.fail(setting.line, `${name} must be one of ${choices.join(', ')}, not ${setting.text}`);
  }

  private boolean(element: XmlElement, name: string): boolean | undefined {
    const chosen = this.choice(element, name, ['true', 'false', '1', '0']);
    return chosen && (chosen === 'true' || chosen === '1');
  }

  private warn(code: string, line: number, message: string): void {
    this.warnings.push(fileDiagnostic('warning', code, message, this.path, line));
  }

  private fail(line: number, message: string): never {
    throw inputError('bad-project', message, this.path, line);
  }
}
