import { getNodePath, type Node } from 'jsonc-parser';
import { identityOf, lastPart } from '../../papyrus/editor/entities';
import type { Entity } from '../../papyrus/semantics/observer';
import { unlessFaulty } from '../../text/diagnostic';
import { parseLooseJson } from '../../text/json-tree';
import type { Span } from '../../text/reporter';
import type { SourceFile } from '../../text/source-file';
import type { Project } from '../workspace/project';
import { jsonFilesOf } from './json-files';
import { innerSpan } from './language';
import { ScriptChoices } from './script-choices';

export interface JsonMention extends Span {
  readonly source: SourceFile;
  /**
   * It is `likely` if the file does not say which script it means, and no other of the mod has such a member. If another
   * has, or the name is only a part of the string, it is `doubtful`.
   */
  readonly certainty: 'sure' | 'likely' | 'doubtful';
}

/** The places where a mod's plugin texts and menus name a script or one of its members. */
export function jsonMentionsOf(project: Project, entity: Entity): JsonMention[] {
  const scripts = new ScriptChoices(project);
  const identity = identityOf(scripts.context, entity);
  const { key } = entity.node.name;
  const word = new RegExp(`\\b${lastPart(key)}(?:_var)?\\b`, 'i');
  return (unlessFaulty(() => jsonFilesOf(project.mod(), scripts)) ?? []).flatMap(({ path, language }) => {
    const source = unlessFaulty(() => project.text(path))?.source;
    const root = source && word.test(source.text) ? parseLooseJson(source.text) : undefined;
    if (!source || !root) return [];
    return [...stringsIn(root)].flatMap((node): JsonMention[] => {
      const inside = innerSpan(node);
      const text = source.text.slice(inside.start, inside.end);
      if (!word.test(text)) return [];
      // A condition can read a Conditional property by the name of its variable.
      if (entity.kind === 'property' && text.toLowerCase().includes(`::${key}_var`))
        return [{ ...inside, source, certainty: 'doubtful' }];
      const place = {
        root,
        path: getNodePath(node),
        isKey: node.parent?.children?.[0] === node && node.parent.type === 'property',
        text,
      };
      return language.slots(place).flatMap(({ start, end, choices }): JsonMention[] => {
        const named =
          text.slice(start, end).toLowerCase() === key
            ? choices(key).filter((each) => each.entity?.node.name.key === key)
            : [];
        const identities = new Set(named.map((each) => identityOf(scripts.context, each.entity as Entity)));
        const certainty = identities.size > 1 ? 'doubtful' : named[0]?.isGuess ? 'likely' : 'sure';
        return identities.has(identity)
          ? [{ start: inside.start + start, end: inside.start + end, source, certainty }]
          : [];
      });
    });
  });
}

function* stringsIn(node: Node): Iterable<Node> {
  if (node.type === 'string') yield node;
  for (const child of node.children ?? []) yield* stringsIn(child);
}
