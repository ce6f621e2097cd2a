/** Makes the model of an installer from its XML. It takes what it understands and passes over the rest, in silence. */
import { sameName } from '../text/caseless';
import { InputError } from '../text/diagnostic';
import type { Span } from '../text/reporter';
import type { SourceFile } from '../text/source-file';
import { parseXml, type XmlElement } from '../text/xml';
import {
  ALWAYS,
  type Condition,
  type Copy,
  FILE_STATES,
  GROUP_TYPES,
  type Group,
  type Installer,
  OPTION_TYPES,
  type Option,
  type OptionType,
  type Picture,
  type Step,
} from './model';

/** Throws an InputError if the text is not XML, or is that of something else. */
export function parseInstaller(source: SourceFile): XmlElement {
  const root = parseXml(source, { code: 'bad-installer', allowsCommentsInTags: false });
  if (sameName(root.name, 'config')) return root;
  const { start, end } = spanOf(root);
  const message = `the root element must be config, not ${root.name}`;
  throw new InputError(source.diagnostic('error', 'bad-installer', message, start, end));
}

export function readInstaller(root: XmlElement): Installer {
  const steps = childOf(root, 'installSteps');
  return {
    name: childOf(root, 'moduleName')?.text.trim() ?? '',
    picture: readPicture(childOf(root, 'moduleImage')),
    prerequisites: readCondition(childOf(root, 'moduleDependencies')),
    required: readCopies(childOf(root, 'requiredInstallFiles')),
    // Before version 4 of the format there was one step, and no element for it.
    steps: childOf(root, 'optionalFileGroups') ? [readStep(root)] : inOrder(steps, 'installStep', readStep),
    conditional: patternsOf(childOf(root, 'conditionalFileInstalls')).map((pattern) => ({
      when: readCondition(childOf(pattern, 'dependencies')),
      copies: readCopies(childOf(pattern, 'files')),
      span: spanOf(pattern),
    })),
  };
}

/** The element's name in its opening tag. */
export function spanOf({ start, name }: XmlElement): Span {
  return { start: start + 1, end: start + 1 + name.length };
}

export function attributeOf(element: XmlElement | undefined, name: string): string | undefined {
  return element?.attributes.find((attribute) => attribute.name === name)?.value;
}

function readStep(step: XmlElement): Step {
  return {
    name: attributeOf(step, 'name') ?? '',
    visible: readCondition(childOf(step, 'visible')),
    groups: inOrder(childOf(step, 'optionalFileGroups'), 'group', readGroup),
    span: spanOf(step),
  };
}

function readGroup(group: XmlElement): Group {
  return {
    name: attributeOf(group, 'name') ?? '',
    type: oneOf(GROUP_TYPES, attributeOf(group, 'type')) ?? 'SelectAny',
    options: inOrder(childOf(group, 'plugins'), 'plugin', readOption),
    span: spanOf(group),
  };
}

function readOption(option: XmlElement): Option {
  const descriptor = childOf(option, 'typeDescriptor');
  const dependent = childOf(descriptor, 'dependencyType');
  const flags = childrenOf(childOf(option, 'conditionFlags'), 'flag');
  const typeIn = (type: XmlElement | undefined): OptionType =>
    oneOf(OPTION_TYPES, attributeOf(type, 'name')) ?? 'Optional';
  return {
    name: attributeOf(option, 'name') ?? '',
    description: childOf(option, 'description')?.text.trim() ?? '',
    picture: readPicture(childOf(option, 'image')),
    copies: childrenOf(option, 'files').flatMap(readCopies),
    flags: new Map(flags.map((flag) => [attributeOf(flag, 'name') ?? '', flag.text])),
    types: [
      ...patternsOf(dependent).map((pattern) => ({
        when: readCondition(childOf(pattern, 'dependencies')),
        type: typeIn(childOf(pattern, 'type')),
      })),
      { when: ALWAYS, type: typeIn(childOf(dependent, 'defaultType') ?? childOf(descriptor, 'type')) },
    ],
    span: spanOf(option),
  };
}

function readCopies(list: XmlElement | undefined): Copy[] {
  return (list?.children ?? []).flatMap((item) => {
    const source = attributeOf(item, 'source');
    if (source === undefined || (item.name !== 'file' && item.name !== 'folder')) return [];
    const isSet = (name: string): boolean => /^\s*(?:true|1)\s*$/i.test(attributeOf(item, name) ?? '');
    return {
      isFolder: item.name === 'folder',
      source,
      destination: attributeOf(item, 'destination') ?? source,
      priority: Number.parseInt(attributeOf(item, 'priority') ?? '', 10) || 0,
      alwaysInstall: isSet('alwaysInstall'),
      installIfUsable: isSet('installIfUsable'),
      span: spanOf(item),
    };
  });
}

function readCondition(list: XmlElement | undefined): Condition {
  const parts = (list?.children ?? []).flatMap((part): Condition | [] => {
    const [name, written] = [nameOf(part), (attribute: string): string => attributeOf(part, attribute) ?? ''];
    if (name === 'dependencies') return readCondition(part);
    if (name === 'flagDependency') return { kind: 'flag', name: written('flag'), value: written('value') };
    if (name === 'fileDependency' || name === 'dependency')
      return { kind: 'file', name: written('file'), state: oneOf(FILE_STATES, written('state')) ?? 'Active' };
    const subject = /^(\w+)Dependency$/.exec(name)?.[1]?.replace('fallout', 'game');
    return subject ? { kind: 'version', name: subject, least: written('version') } : [];
  });
  return { kind: oneOf(['Or'], attributeOf(list, 'operator')) ? 'any' : 'all', parts };
}

function readPicture(image: XmlElement | undefined): Picture | undefined {
  const path = attributeOf(image, 'path');
  return image && path ? { path, span: spanOf(image) } : undefined;
}

/** A list is sorted by name unless it says otherwise. */
function inOrder<Item extends { readonly name: string }>(
  list: XmlElement | undefined,
  name: string,
  read: (element: XmlElement) => Item,
): Item[] {
  const items = childrenOf(list, name).map(read);
  const order = oneOf(['Explicit', 'Descending'], attributeOf(list, 'order'));
  if (order === 'Explicit') return items;
  return items.sort((first, second) => first.name.localeCompare(second.name, 'en') * (order ? -1 : 1));
}

function patternsOf(owner: XmlElement | undefined): XmlElement[] {
  return childrenOf(childOf(owner, 'patterns'), 'pattern');
}

function oneOf<Word extends string>(words: readonly Word[], written = ''): Word | undefined {
  return words.find((word) => sameName(word, written.trim()));
}

/** Version 1 of the format misspells the word. */
function nameOf({ name }: XmlElement): string {
  return name.replace('ependanc', 'ependenc');
}

function childrenOf(parent: XmlElement | undefined, name: string): XmlElement[] {
  return parent?.children.filter((child) => nameOf(child) === name) ?? [];
}

function childOf(parent: XmlElement | undefined, name: string): XmlElement | undefined {
  return childrenOf(parent, name)[0];
}
