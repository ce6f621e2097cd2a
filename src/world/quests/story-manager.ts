// The story manager: an event goes down a tree of nodes, and starts the first quests whose conditions hold and whose
// aliases fill. Only the mod's own quests are started. The top of the tree is the game's, so with no game a node whose
// parent is not at hand counts as a root, and hears the events that its quests are for.

import { formKey } from '../../plugin/form-ids';
import type { PluginRecord } from '../../plugin/plugin';
import { SKYRIM_VALUES } from '../../plugin/types/actor-values';
import {
  QUEST as QUEST_RECORD,
  STORY_BRANCH,
  STORY_EVENT,
  STORY_QUESTS,
  type StoryNode,
  type StoryQuestNode,
} from '../../plugin/types/quests';
import { entryOf } from '../../text/maps';
import { Pause } from '../../vm/natives';
import type { Stack } from '../../vm/stack';
import { whyNot } from '../core/conditions';
import { raise } from '../core/events';
import { type Feature, task } from '../core/feature';
import { labelOf } from '../core/labels';
import type { LoadedPlugins } from '../core/loaded-plugins';
import { methods } from '../core/natives';
import type { Form } from '../core/objects';
import { Part } from '../core/part';
import type { Session } from '../core/session';
import { STORY_EVENT_RAISED, type StoryEvent } from '../core/story-events';
import { IS_ENGINE_BUSY, type World } from '../core/world';
import { daysPassed, HOURS_PER_DAY } from '../time/calendar';
import { QUEST, startQuest } from './quests';

/** By type: what follows `OnStory` in the name of the quest's event, and then the members that are its arguments. */
export const STORY_EVENTS: Readonly<Record<string, string | undefined>> = {
  ADCR: 'CrimeGold R1 R2 F1 V1 V2',
  ADIA: 'Dialogue L1 R1 R2',
  AFAV: 'ActivateActor L1 R1',
  AHEL: 'Hello L1 R1 R2',
  AIPL: 'AddToPlayer R1 R2 L1 O1 V1',
  AOBJ: 'AttractionObject R1 R2 L1 V1',
  ARRT: 'Arrest R1 R2 L1 V1',
  ASSU: 'AssaultActor R1 R2 L1 V1',
  BRIB: 'BribeNPC R1',
  CAST: 'CastMagic R1 R2 L1 F1',
  CHRR: 'RelationshipChange R1 R2 V1 V2',
  CLOC: 'ChangeLocation R1 L1 L2',
  CLRL: 'ClearLocation L1',
  CRFT: 'CraftItem R1 L1 O1',
  CURE: 'Cure F1',
  DEAD: 'DiscoverDeadBody R1 R2 L1',
  ESJA: 'EscapeJail L1 F1',
  FLAT: 'FlatterNPC R1',
  HACK: 'HackTerminal R1 V1',
  INFC: 'Infection R1 F1',
  INTM: 'IntimidateNPC R1',
  IRON: 'IronSights R1 F1',
  JAIL: 'Jail R1 F1 L1 V1',
  KILL: 'KillActor R1 R2 L1 V1 V2',
  LCLD: 'LocationLoaded L1',
  LEVL: 'IncreaseLevel V1',
  LOCK: 'PickLock R1 R2',
  NVPE: 'NewVoicePower R1 F1',
  OAAT: 'ActorAttach R1 L1',
  PFIN: 'PayFine R1 R2 F1 V1',
  PICK: 'PickPocket R1 V1',
  PRFV: 'PlayerGetsFavor R1',
  REMP: 'RemoveFromPlayer R1 R2 L1 O1 V1',
  SCPT: 'Script K1 L1 R1 R2 V1 V2',
  SKIL: 'IncreaseSkill V1',
  STIJ: 'ServedTime L1 F1 V1 V2',
  TMEE: 'MineExplosion R1 R2',
  TRES: 'Trespass R1 R2 L1 V1',
};

const NODE_TYPES = [STORY_EVENT, STORY_BRANCH, STORY_QUESTS];
/** Real trees are some five deep. */
const DEEPEST_NODE = 100;

/** A node, with only those of its children and quests that lead to a quest of the mod for one type of event. */
interface Node {
  readonly record: PluginRecord;
  readonly values: StoryNode & Partial<StoryQuestNode>;
  readonly children: readonly Node[];
  readonly quests: StoryQuestNode['quests'];
}

const valuesOf = (record: PluginRecord): Node['values'] | undefined => record.as<StoryNode>(...NODE_TYPES);

/** Each names the one before it. Those that name the same one, as two mods' may, go by load order. */
function inOrder(siblings: readonly PluginRecord[]): PluginRecord[] {
  const byKey = new Map(siblings.map((record) => [formKey(record.form), record]));
  const ordered = new Set<PluginRecord>();
  for (const sibling of siblings) {
    const chain = new Set<PluginRecord>();
    for (let next: PluginRecord | undefined = sibling; next && !ordered.has(next) && !chain.has(next); ) {
      chain.add(next);
      const previous: StoryNode['previous'] = valuesOf(next)?.previous;
      next = previous && byKey.get(formKey(previous));
    }
    for (const record of [...chain].reverse()) ordered.add(record);
  }
  return [...ordered];
}

function rootsFor(plugins: LoadedPlugins, type: string): Node[] {
  const { loadOrder } = plugins;
  const wanted = plugins.recordsOf('Quest').filter((record) => record.as(QUEST_RECORD)?.event === type);
  if (wanted.length === 0) return [];
  const keys = new Set(wanted.map(({ form }) => formKey(form)));
  const byParent = new Map<string, PluginRecord[]>();
  for (const record of NODE_TYPES.flatMap(({ signature }) => loadOrder.recordsOf(signature))) {
    const parent = valuesOf(record)?.parent;
    entryOf(byParent, parent && loadOrder.find(parent) ? formKey(parent) : '', () => []).push(record);
  }
  const nodesUnder = (key: string, depth: number): Node[] =>
    inOrder((depth < DEEPEST_NODE && byParent.get(key)) || []).flatMap((record) => {
      const values = valuesOf(record);
      if (!values || (record.as(STORY_EVENT)?.event ?? type) !== type) return [];
      const quests = values.quests?.filter(({ quest }) => quest && keys.has(formKey(quest))) ?? [];
      const children = nodesUnder(formKey(record.form), depth + 1);
      return quests.length + children.length > 0 ? { record, values, children, quests } : [];
    });
  return nodesUnder('', 0);
}

const TREES = new Part<Session, Map<string, Node[]>>('story trees', () => new Map());

function treeOf({ session, plugins }: World, type: string): Node[] {
  return entryOf(TREES.of(session), type, () => rootsFor(plugins, type));
}

/** How often the story manager has started a quest, and on which day it last did. */
const STARTS = new Part<Form, { count: number; day: number }>('story starts', () => ({ count: 0, day: 0 }));
const PENDING = new Part<World, StoryEvent[]>('pending story events', () => []);

/** One event on its way down the tree. */
class Telling {
  readonly started: Form[] = [];
  readonly stacks: Stack[] = [];
  private readonly world: World;
  private readonly event: StoryEvent;

  constructor(world: World, event: StoryEvent) {
    this.world = world;
    this.event = event;
    treeOf(world, event.type).some((node) => this.visit(node));
  }

  /** Returns whether the event is used up. */
  private visit(node: Node): boolean {
    const { world, event } = this;
    const { values } = node;
    const owner = world.forms.find(node.record.form) as Form;
    const refusal = whyNot(values.conditions, { owner, subject: world.player, event });
    const running = values.mostQuestsAtOnce > 0 ? this.questsUnder(node).filter((one) => QUEST.of(one).isRunning) : [];
    const isFull = running.length > 0 && running.length >= values.mostQuestsAtOnce;
    if (refusal || isFull) {
      const why = refusal ? `needs ${refusal.reason}` : `already runs ${running.map(labelOf).join(' and ')}`;
      for (const quest of this.questsUnder(node)) this.refuse(quest, `its story node ${labelOf(owner)} ${why}`);
      return false;
    }
    if (node.quests.length === 0) return this.inTurn(node.children, values).some((child) => this.visit(child));
    const wanted = values.startsSeveral ? Math.max(1, values.questsToStart ?? 1) : 1;
    const fewest = Math.min(...this.questsUnder(node).map((quest) => STARTS.of(quest).count));
    let count = 0;
    for (const { quest: ref, hoursUntilReset } of this.inTurn(node.quests, values)) {
      const quest = world.forms.find(ref) as Form;
      if (values.allBeforeRepeating && STARTS.of(quest).count > fewest)
        this.refuse(quest, `the other quests of ${labelOf(owner)} have their turn first`);
      else if (this.tryToStart(quest, hoursUntilReset) && ++count === wanted) break;
    }
    return count > 0 && !values.sharesEvent;
  }

  private tryToStart(quest: Form, hoursUntilReset: number): boolean {
    const { world, event } = this;
    const starts = STARTS.of(quest);
    if (QUEST.of(quest).isRunning) return false;
    if (starts.count > 0 && (daysPassed(world) - starts.day) * HOURS_PER_DAY < hoursUntilReset)
      return this.refuse(quest, `${hoursUntilReset} hours have not passed since it last did`);
    const conditions = quest.as(QUEST_RECORD)?.eventConditions ?? [];
    const refusal = whyNot(conditions, { owner: quest, subject: world.player, quest, event });
    if (refusal) return this.refuse(quest, `it needs ${refusal.reason}`);
    this.stacks.push(...startQuest(quest, event));
    if (!QUEST.of(quest).isRunning) return false;
    STARTS.set(quest, { count: starts.count + 1, day: daysPassed(world) });
    this.started.push(quest);
    this.stacks.push(...tellQuest(quest, event));
    return true;
  }

  private refuse(quest: Form, why: string): false {
    if (!QUEST.of(quest).isRunning) this.world.note('refused', quest, `does not start: ${why}`);
    return false;
  }

  private questsUnder({ quests, children }: Node): Form[] {
    const own = this.world.forms.findAll(quests.map(({ quest }) => quest));
    return [...own, ...children.flatMap((child) => this.questsUnder(child))];
  }

  private inTurn<Item>(items: readonly Item[], { random }: StoryNode): readonly Item[] {
    if (!random || items.length < 2) return items;
    const left = [...items];
    return items.flatMap(() => left.splice(this.world.random.below(left.length), 1));
  }
}

function tellQuest(quest: Form, { type, members }: StoryEvent): Stack[] {
  const [name, ...letters] = STORY_EVENTS[type]?.split(' ') ?? [];
  const code = quest.world.program.findClass('Quest')?.findFunction(`onstory${name}`.toLowerCase());
  if (!code) return [];
  const given = code.parameters.map(({ type: { kind } }, at) => {
    const member = members[letters[at] ?? ''];
    // The only text is the name of a skill.
    return kind === 'string' ? SKYRIM_VALUES[Number(member)] : kind === 'bool' ? Boolean(member) : member;
  });
  return raise(quest, code.name, ...given);
}

const TELL = task<undefined>('tell story events', (world) => {
  for (const event of PENDING.of(world).splice(0)) new Telling(world, event);
});

function enqueue(world: World, event: StoryEvent): void {
  if (treeOf(world, event.type).length === 0) return;
  if (PENDING.of(world).push(event) === 1) TELL.schedule(world, '', 'real', 0, undefined);
}

type Given = Form | null;

function sendScriptEvent(world: World, K1: Form, L1: Given, R1: Given, R2: Given, V1: number, V2: number): Telling {
  const telling = new Telling(world, { type: 'SCPT', members: { K1, L1, R1, R2, V1, V2 } });
  world.note('story', K1, () => `starts ${telling.started.map(labelOf).join(' and ') || 'no quest'}`);
  return telling;
}

export const STORY_MANAGER: Feature = {
  tasks: [TELL],
  hooks: [STORY_EVENT_RAISED.on(enqueue), IS_ENGINE_BUSY.on((world) => (PENDING.peek(world)?.length ?? 0) > 0)],
  natives: methods<Form>('Keyword', {
    SendStoryEvent: sendScriptEvent,
    SendStoryEventAndWait(...given: Parameters<typeof sendScriptEvent>) {
      const { started, stacks } = sendScriptEvent(...given);
      return new Pause({ stacks }, given[0].call.code.returnType.kind === 'array' ? started : started.length > 0);
    },
  }),
};
