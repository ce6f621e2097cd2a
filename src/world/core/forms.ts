import { formKey, PLAYER_ID } from '../../plugin/form-ids';
import type { FormRef } from '../../plugin/model';
import type { GameObject } from './objects';
import { AliasObject, Form, Transient } from './objects';
import type { WorldPart } from './part';
import { Part } from './part';
import type { World } from './world';

const FIRST_CREATED_ID = 0xff000800;
const PLAYER_BASE = 0x7;

/** Forms that the engine makes itself, in every game: their editor ids and classes by id. */
const BUILT_IN: ReadonlyMap<number, readonly [string, string]> = new Map([
  [PLAYER_BASE, ['Player', 'ActorBase']],
  [PLAYER_ID, ['PlayerRef', 'Actor']],
  [0xf, ['Gold001', 'MiscObject']],
  [0x35, ['GameYear', 'GlobalVariable']],
  [0x36, ['GameMonth', 'GlobalVariable']],
  [0x37, ['GameDay', 'GlobalVariable']],
  [0x38, ['GameHour', 'GlobalVariable']],
  [0x39, ['GameDaysPassed', 'GlobalVariable']],
  [0x3a, ['TimeScale', 'GlobalVariable']],
]);

const CREATED: WorldPart<{ forms: number; transients: number }> = new Part('created', () => ({
  forms: 0,
  transients: 0,
}));

/** The objects of a world. A plugin's form is made when it is first asked for, and its scripts start then. */
export class Forms {
  /** By key, in the order of their making. */
  readonly objects: Map<string, GameObject> = new Map();
  private readonly world: World;

  constructor(world: World) {
    this.world = world;
  }

  get player(): Form {
    return this.builtIn(PLAYER_ID);
  }

  /** A form of the game's own master. */
  builtIn(id: number): Form {
    return this.find({ plugin: this.world.game.install.master, id }) as Form;
  }

  /** Undefined if its plugin is not loaded or lacks it. A form of an absent master is a stand-in. */
  find(ref: FormRef | undefined): Form | undefined {
    if (!ref) return undefined;
    const known = this.objects.get(formKey(ref));
    if (known) return known as Form;
    const form = this.revive(ref);
    if (form) this.world.scripts.bringToLife(form);
    return form;
  }

  /** Leaves out those that cannot be found. */
  findAll(refs: readonly (FormRef | undefined)[] = []): Form[] {
    return refs.flatMap((ref) => this.find(ref) ?? []);
  }

  /** By an id with its load-order byte. */
  findById(id: number): Form | undefined {
    if (id >>> 0 >= FIRST_CREATED_ID) return this.objects.get(createdKey(id >>> 0)) as Form | undefined;
    return this.find(this.world.plugins.formOf(id));
  }

  findByEditorId(editorId: string): Form | undefined {
    const key = editorId.toLowerCase();
    const builtIn = [...BUILT_IN].find(([, [name]]) => name.toLowerCase() === key);
    if (builtIn) return this.builtIn(builtIn[0]);
    const { plugins } = this.world;
    // What a test has named comes before the masters, so that it means the same with and without a game.
    const named = NAMED.peek(this.world)?.get(key);
    return (
      this.find(named ? plugins.findOwnEditorId(key) : plugins.findEditorId(key)) ?? named ?? this.findStandIn(key)
    );
  }

  /** By what the mod's plugins call it. */
  private findStandIn(name: string): Form | undefined {
    const { form, alias } = this.world.session.installed.borrowed.find(name) ?? {};
    return form && alias === undefined && !this.world.plugins.loadOrder.find(form) ? this.find(form) : undefined;
  }

  /** Every form that has been made so far. */
  *live(): Generator<Form> {
    for (const object of this.objects.values()) if (object instanceof Form) yield object;
  }

  /** A new form. With `madeFrom`, it is a reference to that base and gets its scripts once `bringToLife` is called. */
  create(className: string, editorId = '', madeFrom?: Form): Form {
    const form = this.reviveCreated(FIRST_CREATED_ID + CREATED.of(this.world).forms++);
    form.knownClass = className;
    form.editorId = editorId;
    form.madeFrom = madeFrom;
    if (editorId) NAMED.of(this.world).set(editorId.toLowerCase(), form);
    return form;
  }

  /** `describe` gets its serial number. The world keeps it only for as long as something refers to it. */
  createTransient(className: string, describe: (serial: number) => string): Transient {
    const serial = ++CREATED.of(this.world).transients;
    return new Transient(this.world, `#${serial}`, className, describe(serial));
  }

  alias(quest: Form, id: number): AliasObject {
    const known = this.objects.get(`${quest.key}/${id}`);
    if (known) return known as AliasObject;
    const alias = this.reviveAlias(quest, id);
    this.world.scripts.bringToLife(alias);
    return alias;
  }

  /** Makes a plugin's form with no scripts, as a save needs it. */
  revive(ref: FormRef): Form | undefined {
    const { world } = this;
    const prefix = world.plugins.prefixOf(ref.plugin);
    const { loadOrder } = world.plugins;
    const record = loadOrder.find(ref);
    if (prefix === undefined || (record ? record.isDeleted : loadOrder.lacks(ref))) return undefined;
    const form = this.add(new Form(world, formKey(ref), (prefix | ref.id) >>> 0, ref, record));
    const builtIn = BUILT_IN.get(form.id);
    if (builtIn) [form.editorId, form.knownClass] = builtIn;
    else if (!record) form.knownClass = world.session.installed.borrowed.classOf(ref) ?? 'Form';
    if (form.id === PLAYER_ID)
      form.madeFrom =
        (this.objects.get(formKey({ ...ref, id: PLAYER_BASE })) as Form | undefined) ??
        this.revive({ ...ref, id: PLAYER_BASE });
    return form;
  }

  reviveCreated(id: number): Form {
    return this.add(new Form(this.world, createdKey(id), id));
  }

  reviveAlias(quest: Form, id: number): AliasObject {
    return this.add(new AliasObject(quest, id));
  }

  private add<Made extends GameObject>(object: Made): Made {
    this.objects.set(object.key, object);
    return object;
  }
}

/** The created forms that have an editor id, by it in lower case. */
const NAMED: WorldPart<Map<string, Form>> = new Part('named forms', () => new Map());

function createdKey(id: number): string {
  return `|${id}`;
}
