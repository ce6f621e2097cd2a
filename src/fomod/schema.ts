/**
 * The rules of form that Vortex enforces and Mod Organizer does not. An author who tests with the one ships an installer
 * that the other refuses, so each departure is reported where it stands, with what to write instead.
 */
import type { Advice } from '../text/advice';
import type { Reporter } from '../text/reporter';
import { closestName } from '../text/suggest';
import type { XmlAttribute, XmlElement } from '../text/xml';
import { FILE_STATES, GROUP_TYPES, OPTION_TYPES } from './model';
import { attributeOf, spanOf } from './read';

/** A list of the words that are allowed, or a pattern with what it stands for. */
type Values = readonly string[] | { readonly pattern: RegExp; readonly meaning: string };

/** A place among an element's children, which the named elements may fill in any order. */
interface Slot {
  readonly names: readonly string[];
  /** `each` allows every name once. */
  readonly count: 'one' | 'optional' | 'some' | 'any' | 'each';
}

interface Shape {
  readonly required?: Readonly<Record<string, Values>>;
  readonly optional?: Readonly<Record<string, Values>>;
  /** Without it, the element must be empty. */
  readonly content?: readonly Slot[] | 'text';
}

const TEXT: Values = { pattern: /^/, meaning: 'text' };
const INTEGER: Values = { pattern: /^\s*[-+]?\d+\s*$/, meaning: 'a whole number' };
const BOOLEAN: Values = { pattern: /^\s*(?:true|false)\s*$/, meaning: 'true or false' };
const COLOUR: Values = { pattern: /^\s*(?:[\da-f]{2}){1,4}\s*$/i, meaning: 'a colour in hex digits, such as 1A2B3C' };
const ORDER = { order: ['Ascending', 'Descending', 'Explicit'] };

const INSTANCE_NAMESPACE = 'http://www.w3.org/2001/XMLSchema-instance';
const USUAL_ROOT = `<config xmlns:xsi="${INSTANCE_NAMESPACE}" xsi:noNamespaceSchemaLocation="http://qconsulting.ca/fo3/ModConfig5.0.xsd">`;
const NEWEST_VERSION = 5;
/** The versions before it were outdated by 2010, and are read without a check of their form. */
const OLDEST_CHECKED_VERSION = 3;

/** By the element's name: no name has two shapes. */
function shapesOf(version: number): ReadonlyMap<string, Shape> {
  const slot = (count: Slot['count'], ...names: string[]): Slot => ({ names, count });
  const subjects = version < 5 ? ['fose', 'fallout', 'fomm'] : ['game', 'fomm', 'fose', 'skse', 'nvse', 'f4se'];
  const versions = subjects.map((subject) => `${subject}Dependency`);
  const condition: Shape = {
    optional: { operator: ['And', 'Or'] },
    content: [slot('any', 'fileDependency', 'flagDependency', 'dependencies', ...versions)],
  };
  const copies: Shape = { content: [slot('any', 'file', 'folder')] };
  const copy: Shape = {
    required: { source: TEXT },
    optional: { destination: TEXT, alwaysInstall: BOOLEAN, installIfUsable: BOOLEAN, priority: INTEGER },
  };
  const type: Shape = { required: { name: OPTION_TYPES } };
  const patterns: Shape = { content: [slot('some', 'pattern')] };
  const top = ['moduleImage', 'moduleDependencies', 'requiredInstallFiles'];
  top.push(version < 4 ? 'optionalFileGroups' : 'installSteps', 'conditionalFileInstalls');
  return new Map(
    Object.entries<Shape>({
      config: { content: [slot('one', 'moduleName'), ...top.map((name) => slot('optional', name))] },
      moduleName: { optional: { position: ['Left', 'Right', 'RightOfImage'], colour: COLOUR }, content: 'text' },
      moduleImage: { optional: { path: TEXT, showImage: BOOLEAN, showFade: BOOLEAN, height: INTEGER } },
      moduleDependencies: condition,
      visible: condition,
      dependencies: condition,
      fileDependency: { required: { file: TEXT, state: FILE_STATES } },
      flagDependency: { required: { flag: TEXT, value: TEXT } },
      ...Object.fromEntries(versions.map((name) => [name, { required: { version: TEXT } }])),
      requiredInstallFiles: copies,
      files: copies,
      file: copy,
      folder: copy,
      installSteps: { optional: ORDER, content: [slot('some', 'installStep')] },
      installStep: {
        required: { name: TEXT },
        content: [slot('optional', 'visible'), slot('one', 'optionalFileGroups')],
      },
      optionalFileGroups: { optional: ORDER, content: [slot('some', 'group')] },
      group: { required: { name: TEXT, type: GROUP_TYPES }, content: [slot('one', 'plugins')] },
      plugins: { optional: ORDER, content: [slot('some', 'plugin')] },
      plugin: {
        required: { name: TEXT },
        content: [
          slot('one', 'description'),
          slot('optional', 'image'),
          slot('each', 'files', 'conditionFlags'),
          slot('one', 'typeDescriptor'),
        ],
      },
      description: { content: 'text' },
      image: { required: { path: TEXT } },
      conditionFlags: { content: [slot('some', 'flag')] },
      flag: { required: { name: TEXT }, content: 'text' },
      typeDescriptor: { content: [slot('one', 'type', 'dependencyType')] },
      type,
      defaultType: type,
      dependencyType: { content: [slot('one', 'defaultType'), slot('one', 'patterns')] },
      conditionalFileInstalls: { content: [slot('one', 'patterns')] },
      patterns,
      // What a pattern gives depends on where it is, so these two are known by the element above their list.
      'dependencyType pattern': { content: [slot('one', 'dependencies'), slot('one', 'type')] },
      'conditionalFileInstalls pattern': { content: [slot('one', 'dependencies'), slot('one', 'files')] },
    }),
  );
}

export function checkSchema(root: XmlElement, reporter: Reporter): void {
  new SchemaChecker(reporter).checkDocument(root);
}

class SchemaChecker {
  private readonly reporter: Reporter;
  private shapes: ReadonlyMap<string, Shape> = new Map();

  constructor(reporter: Reporter) {
    this.reporter = reporter;
  }

  checkDocument(root: XmlElement): void {
    if (/^\s+<\?xml\s/.test(this.reporter.source.text))
      this.refuse(root, 'nothing may come before <?xml, not even a blank line');
    if (root.name !== 'config') this.refuse(root, `write ${root.name} as config`);
    const version = this.versionOf(root);
    this.shapes = shapesOf(version);
    if (version >= OLDEST_CHECKED_VERSION) this.checkElement(root, 'config', '');
  }

  /** Vortex takes the version of the format from the schema's address. */
  private versionOf(root: XmlElement): number {
    if (attributeOf(root, 'xmlns')) this.refuse(root, 'config must be in no namespace; remove its xmlns');
    const location = root.attributes.find(({ name }) => name.endsWith(':noNamespaceSchemaLocation'));
    if (!location) {
      const message = `Vortex needs to be told the format's version; begin with ${USUAL_ROOT}`;
      this.reporter.warning('installer-version', spanOf(root), message);
      return NEWEST_VERSION;
    }
    const namespace = `xmlns:${location.name.split(':')[0]}`;
    if (attributeOf(root, namespace) !== INSTANCE_NAMESPACE)
      this.refuse(root, `${namespace} must be exactly "${INSTANCE_NAMESPACE}", with http and not https`);
    const written = /.*(?:XmlScript|ModConfig)(.*)\.xsd$/i.exec(location.value)?.[1] ?? '';
    if (/^[1-5]\.0$/.test(written)) return Number(written);
    const hasSteps = root.children.some(({ name }) => name === 'installSteps');
    // An address with no version stands for the first.
    if (written === '' && !hasSteps) return 1;
    this.refuse(root, `the schema's address must end in the format's version, as ModConfig5.0.xsd does`, location);
    return NEWEST_VERSION;
  }

  private checkElement(element: XmlElement, key: string, parent: string): void {
    const shape = this.shapes.get(key) as Shape;
    const { content } = shape;
    this.checkAttributes(element, shape);
    if (content !== 'text' && element.text.trim())
      this.refuse(element, `${element.name} cannot hold the text "${element.text.trim().slice(0, 40)}"`);
    else if (!content && element.text && element.children.length === 0)
      this.refuse(element, `${element.name} must be empty, with no space inside it; end its tag with />`);
    for (const child of this.checkChildren(element, typeof content === 'object' ? content : []))
      this.checkElement(child, child.name === 'pattern' ? `${parent} pattern` : child.name, element.name);
  }

  private checkAttributes(element: XmlElement, { required = {}, optional = {} }: Shape): void {
    const known = new Map(Object.entries({ ...required, ...optional }));
    const meant = new Set<string>();
    for (const attribute of element.attributes) {
      const { name, value } = attribute;
      if (/^xmlns\b|:(?:noNamespaceS|s)chemaLocation$/.test(name)) continue;
      const values = known.get(name);
      if (!values) {
        const hint = this.hint(name, [...known.keys()], meant);
        this.refuse(element, `${element.name} has no attribute ${name}`, attribute, hint);
      } else if ('pattern' in values ? !values.pattern.test(value) : !values.includes(value)) {
        const allowed = 'pattern' in values ? values.meaning : `exactly one of ${values.join(', ')}`;
        this.refuse(element, `${name} is "${value}", and must be ${allowed}`, attribute);
      }
    }
    for (const name of Object.keys(required))
      if (attributeOf(element, name) === undefined && !meant.has(name))
        this.refuse(element, `${element.name} needs the attribute ${name}`);
  }

  /** Returns the children that are of a known kind. */
  private checkChildren(parent: XmlElement, slots: readonly Slot[]): XmlElement[] {
    const seen = new Set<string>();
    const meant = new Set<string>();
    let furthest = { at: 0, name: '' };
    const known = parent.children.filter((child) => {
      const { name } = child;
      const at = slots.findIndex(({ names }) => names.includes(name));
      const slot = slots[at];
      if (!slot) {
        const allowed = slots.flatMap(({ names }) => names);
        this.refuse(child, `${parent.name} cannot hold ${name}`, undefined, this.hint(name, allowed, meant));
        return false;
      }
      const rivals = slot.count === 'each' ? [name] : slot.count === 'any' || slot.count === 'some' ? [] : slot.names;
      if (rivals.some((rival) => seen.has(rival)))
        this.refuse(child, `${parent.name} can hold only one ${rivals.join(' or ')}`);
      else if (at < furthest.at) this.refuse(child, `${name} must come before ${furthest.name}`);
      else furthest = { at, name };
      seen.add(name);
      return true;
    });
    for (const { names, count } of slots) {
      if ((count === 'one' || count === 'some') && !names.some((name) => seen.has(name) || meant.has(name)))
        this.refuse(parent, `${parent.name} needs the element ${names.join(' or ')}`);
    }
    return known;
  }

  /** What was most likely meant is added to `meant`, so that one slip is not also reported as a lack. */
  private hint(written: string, allowed: readonly string[], meant: Set<string>): Advice | undefined {
    const inOtherCase = allowed.find((name) => name.toLowerCase() === written.toLowerCase());
    const closest = inOtherCase ?? (this.reporter.full ? undefined : closestName(written, allowed));
    if (closest !== undefined) meant.add(closest);
    return closest === undefined ? undefined : { hint: `did you mean ${closest}?` };
  }

  private refuse(element: XmlElement, cause: string, attribute?: XmlAttribute, advice?: Advice): void {
    const at = attribute ? this.reporter.source.text.indexOf(attribute.name, spanOf(element).end) : -1;
    const span = attribute && at >= 0 ? { start: at, end: at + attribute.name.length } : spanOf(element);
    this.reporter.error('installer-refused', span, `Vortex refuses this installer: ${cause}`, advice);
  }
}
