// The dialogue, scenes and packages of the mod's own plugins, sorted for the questions that the world asks of them.
// It holds records and no forms, so all tests share it, and each list is made when it is first needed.

import { formKey } from '../../plugin/form-ids';
import type { FormRef } from '../../plugin/model';
import type { PluginRecord } from '../../plugin/plugin';
import { type ListedResponse, ResponseReader } from '../../plugin/responses';
import { BRANCH, type Branch, TOPIC, type Topic } from '../../plugin/types/dialogue';
import { QUEST } from '../../plugin/types/quests';
import { SCENE } from '../../plugin/types/scenes';
import { entryOf } from '../../text/maps';
import type { LoadedPlugins } from '../core/loaded-plugins';
import { Part } from '../core/part';
import type { World } from '../core/world';

export interface ListedTopic {
  readonly record: PluginRecord;
  readonly values: Topic;
  /** Undefined if it has none, or one of a master that is not at hand. */
  readonly branch: Branch | undefined;
  readonly questPriority: number;
  readonly responses: readonly ListedResponse[];
}

export class Catalog {
  private readonly plugins: LoadedPlugins;
  private readonly reader: ResponseReader;
  private readonly topics = new Map<PluginRecord, ListedTopic | undefined>();
  private readonly lists = new Map<string, readonly ListedTopic[]>();
  private scenesByQuest: Map<string, FormRef[]> | undefined = undefined;

  constructor(plugins: LoadedPlugins) {
    this.plugins = plugins;
    this.reader = new ResponseReader(plugins.loadOrder);
  }

  /** Of any plugin at hand. */
  topic(form: FormRef | undefined): ListedTopic | undefined {
    const { reader } = this;
    const { loadOrder } = this.plugins;
    const record = form && loadOrder.find(form);
    if (!record || record.isDeleted) return undefined;
    return entryOf(this.topics, record, () => {
      const values = record.as(TOPIC);
      if (!values) return undefined;
      let responses: ListedResponse[] | undefined;
      return {
        record,
        values,
        branch: values.branch && loadOrder.find(values.branch)?.as(BRANCH),
        questPriority: (values.quest && loadOrder.find(values.quest)?.as(QUEST)?.priority) ?? 0,
        get responses() {
          responses ??= reader.responsesOf(record);
          return responses;
        },
      };
    });
  }

  /** By their quests' priorities, and then by their own. */
  get all(): readonly ListedTopic[] {
    return entryOf(this.lists, '', () =>
      this.plugins
        .recordsOf('Topic')
        .flatMap(({ form }) => this.topic(form) ?? [])
        .sort((a, b) => b.questPriority - a.questPriority || b.values.priority - a.values.priority),
    );
  }

  /** In the order of the menu, where a topic's own priority counts first. */
  get topLevel(): readonly ListedTopic[] {
    return entryOf(this.lists, 'top level', () =>
      this.all
        .filter((topic) => startsBranch(topic) && topic.branch?.topLevel)
        .sort((a, b) => b.values.priority - a.values.priority),
    );
  }

  get blocking(): readonly ListedTopic[] {
    return entryOf(this.lists, 'blocking', () =>
      this.all.filter((topic) => startsBranch(topic) && topic.branch?.blocking),
    );
  }

  ofSubtype(subtype: string): readonly ListedTopic[] {
    return entryOf(this.lists, `subtype ${subtype}`, () => this.all.filter(({ values }) => values.subtype === subtype));
  }

  withKeyword(keyword: FormRef): readonly ListedTopic[] {
    const key = formKey(keyword);
    return entryOf(this.lists, `keyword ${key}`, () =>
      this.all.filter(({ values }) => values.keyword && formKey(values.keyword) === key),
    );
  }

  /** Those that begin when it starts. */
  scenesOf(quest: FormRef): readonly FormRef[] {
    if (!this.scenesByQuest) {
      this.scenesByQuest = new Map();
      for (const record of this.plugins.recordsOf('Scene')) {
        const scene = record.as(SCENE);
        if (scene?.beginsWithQuest && scene.quest)
          entryOf(this.scenesByQuest, formKey(scene.quest), () => []).push(record.form);
      }
    }
    return this.scenesByQuest.get(formKey(quest)) ?? [];
  }
}

export function startsBranch({ record, branch }: ListedTopic): boolean {
  return branch?.topic !== undefined && formKey(branch.topic) === formKey(record.form);
}

const CATALOG = new Part<LoadedPlugins, Catalog>('dialogue catalog', (plugins) => new Catalog(plugins));

export function catalogOf({ plugins }: World): Catalog {
  return CATALOG.of(plugins);
}
