import { GAMES } from '../../games/games';
import type { GameProfile } from '../../games/profile';
import { sameName } from '../../text/caseless';
import type { Reporter, Span } from '../../text/reporter';
import { FIRST_ID, hexId, LAST_LIGHT_ID, PLAYER_ID } from '../form-ids';
import type { FormRef } from '../model';
import type { Entry, Json } from './json';

/** The indexes above are for light and medium plugins and for forms made in play. */
const MOST_MASTERS = 252;
const MASTERS_FORM = /^([^\\/:*?"<>|]+\.es[pml])\|(?:0x)?([\da-f]{1,8})$/i;
const KINDS = { KYWD: 'a keyword', FACT: 'a faction', SPEL: 'a spell', REFR: 'a reference', NPC_: 'an actor' } as const;

interface Named {
  readonly name: string;
  readonly form: FormRef;
  /** Of one of the file's own records. */
  readonly signature?: string;
  /** The ids of a quest's aliases, by name. */
  readonly aliases?: ReadonlyMap<string, number>;
}

/** The forms that a text file names, and the masters that naming them makes it need. */
export class FormNames {
  /** It is complete, and `formId` can be asked, once every name of the file has been resolved. */
  readonly masters: string[] = [];
  private readonly plugin: string;
  private readonly game: GameProfile;
  private readonly reporter: Reporter;
  private readonly named = new Map<string, Named>();
  private readonly owners = new Map<number, string>();

  constructor(plugin: string, game: GameProfile, reporter: Reporter) {
    this.plugin = plugin;
    this.game = game;
    this.reporter = reporter;
    this.masters.push(game.install.master);
    this.named.set('playerref', { name: 'PlayerRef', form: { plugin: game.install.master, id: PLAYER_ID } });
  }

  get nextId(): number {
    let highest = FIRST_ID - 1;
    for (const id of this.owners.keys()) highest = Math.max(highest, id);
    return highest + 1;
  }

  addMaster(name: string, span: Span): void {
    const key = name.toLowerCase();
    if (this.masterIndex(name) >= 0) return;
    const other = GAMES.find(({ install }) => install.master.toLowerCase() === key);
    if (other) this.error(span, `${name} belongs to ${other.title}, and this mod is for ${this.game.title}`);
    else if (key === this.plugin.toLowerCase()) this.error(span, `${name} is this plugin; name its forms by editor id`);
    else if (this.masters.length === MOST_MASTERS)
      this.error(span, `a plugin can have at most ${MOST_MASTERS} masters`);
    else this.masters.push(name);
  }

  defineExternal(entry: Entry): void {
    const form = this.form(entry.value);
    if (form) this.define(entry, { name: entry.name, form });
  }

  defineRecord(entry: Entry, signature: string, isLight: boolean): FormRef {
    const written = entry.value.get('id') as Json;
    const id = Number(written.text);
    const owner = this.owners.get(id);
    if (owner) this.error(written, `${owner} has this id already`);
    else if (id < FIRST_ID) this.error(written, 'ids start at 0x800; those below belong to the engine');
    else if (isLight && id > LAST_LIGHT_ID) this.error(written, 'the ids of a light plugin end at 0xFFF');
    this.owners.set(id, entry.name);
    const form = { plugin: this.plugin, id };
    const aliases = entry.value
      .table('aliases')
      .map(({ name, value }) => [name.toLowerCase(), value.get('id')?.number ?? 0] as const);
    this.define(entry, { name: entry.name, form, signature, aliases: new Map(aliases) });
    return form;
  }

  /** The form of an editor id, an external name or `Plugin.esp|id`. Undefined after an error. */
  form(json: Json, text: string = json.text ?? ''): FormRef | undefined {
    const [, plugin, digits = ''] = MASTERS_FORM.exec(text) ?? [];
    if (plugin) {
      this.addMaster(plugin, json);
      // Ids are often copied with the load order in front, of which a light plugin's takes five digits.
      const id = Number.parseInt(digits, 16);
      return { plugin, id: id & (id >>> 24 === 0xfe ? LAST_LIGHT_ID : 0xffffff) };
    }
    const form = this.named.get(text.toLowerCase())?.form;
    if (!form) {
      const hint = this.reporter.didYouMean(text, this.spellings());
      const example = `${this.game.install.master}|${hexId(0xf)}`;
      this.error(json, `no form is named ${text}${hint || `; that of another plugin is written as in ${example}`}`);
    }
    return form;
  }

  /** As `form`, where only one kind of record will do. That of another plugin is taken on trust. */
  formOfKind(json: Json, kind: keyof typeof KINDS): FormRef | undefined {
    const { signature = kind } = this.named.get(json.text?.toLowerCase() ?? '') ?? {};
    if (signature !== kind) this.error(json, `${json.text} is not ${KINDS[kind]}`);
    return this.form(json);
  }

  has(name: string): boolean {
    return this.named.has(name.toLowerCase());
  }

  /** A form, or `Quest.Alias`. The alias of another plugin's quest is given by its id. */
  formOrAlias(json: Json): { form: FormRef | undefined; alias: number | undefined } {
    const [, quest, name = ''] = /^(\w+|.*\|\w+)\.(\w+)$/.exec(json.text ?? '') ?? [];
    if (!quest) return { form: this.form(json), alias: undefined };
    const form = this.form(json, quest);
    const aliases = this.named.get(quest.toLowerCase())?.aliases;
    const alias = aliases ? aliases.get(name.toLowerCase()) : /^\d{1,4}$/.test(name) ? Number(name) : undefined;
    if (form && alias === undefined) {
      const hint = aliases ? this.reporter.didYouMean(name, aliases.keys()) : "; give the id of another plugin's alias";
      this.error(json, `${quest} has no alias ${name}${hint}`);
    }
    return { form, alias };
  }

  formId({ plugin, id }: FormRef): number {
    const index = this.masterIndex(plugin);
    return (((index < 0 ? this.masters.length : index) << 24) | id) >>> 0;
  }

  private *spellings(): Iterable<string> {
    for (const { name } of this.named.values()) yield name;
  }

  private masterIndex(name: string): number {
    return this.masters.findIndex((master) => sameName(master, name));
  }

  private define({ name, key }: Entry, named: Named): void {
    if (this.named.has(name.toLowerCase())) this.error(key, `another form is named ${name} already`);
    else this.named.set(name.toLowerCase(), named);
  }

  private error(span: Span, message: string): void {
    this.reporter.error('bad-plugin-form', span, message);
  }
}
