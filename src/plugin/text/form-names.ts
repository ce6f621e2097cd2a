import { GAMES } from '../../games/games';
import type { GameProfile } from '../../games/profile';
import { sameName } from '../../text/caseless';
import {
  FIRST_ID,
  formKey,
  hexId,
  idWithin,
  type Master,
  MasterNumbering,
  PLAYER_ID,
  type PluginSize,
  SIZES,
} from '../form-ids';
import type { MasterSource } from '../load-order';
import { LOAD_RULES, sizeByName } from '../load-rules';
import type { FormRef } from '../model';
import type { PluginRecord } from '../plugin';
import type { Entry, Json } from '../schema/json';
import { QUEST } from '../types/quests';
import type { Lock } from './lock';

/** The indexes above are for light and medium plugins and for forms made in play. */
const MOST_MASTERS = 252;
export const PLUGIN_FILE: RegExp = /^[^\\/:*?"<>|\p{Cc}]+\.es[pml]$/iu;
const MASTERS_FORM = /^([^\\/:*?"<>|]+\.es[pml])\|(?:0x)?([\da-f]{1,8})$/i;
export const OWN_ID: RegExp = /^0x[\da-f]{1,6}$/i;

/** An editor id that can stand for its form: one that cannot be taken for a number, an id or an alias. */
export function isName(text: string): boolean {
  return /^\w[\w-]{0,199}$/.test(text) && Number.isNaN(Number(text)) && !/^none$/i.test(text);
}

export function isFormId(text: string): boolean {
  return OWN_ID.test(text) || MASTERS_FORM.test(text);
}

/** How the text writes a form that has no name. */
export function idText(form: FormRef, plugin?: string): string {
  return plugin && sameName(form.plugin, plugin) ? hexId(form.id) : `${form.plugin}|${hexId(form.id)}`;
}

interface Named {
  readonly name: string;
  readonly form: FormRef;
}

/** The forms that a plugin's text names, and the masters that naming them makes it need. */
export class FormNames {
  /** It is complete once every name of the text has been resolved. */
  readonly masters: Master[] = [];
  private readonly plugin: string;
  private readonly game: GameProfile;
  private readonly source: MasterSource | undefined;
  private readonly lock: Lock;
  private readonly named = new Map<string, Named>();
  private readonly ofMasters = new Map<string, FormRef | undefined>();
  /** The ids of the aliases of the text's quests, by the quest's key and then by name. */
  private readonly aliases = new Map<string, ReadonlyMap<string, number>>();

  constructor(plugin: string, game: GameProfile, source: MasterSource | undefined, lock: Lock) {
    this.plugin = plugin;
    this.game = game;
    this.source = source;
    this.lock = lock;
    this.named.set('playerref', { name: 'PlayerRef', form: { plugin: game.install.master, id: PLAYER_ID } });
  }

  numbering(): MasterNumbering {
    return new MasterNumbering(this.game.id, this.plugin, this.masters);
  }

  /** `size` is what the text says or shows it to be. */
  addMaster(name: string, json: Json, size?: PluginSize, isChecked = true): void {
    if (this.masters.some((master) => sameName(master.name, name))) return;
    const other = GAMES.find((game) => game !== this.game && sameName(game.install.master, name));
    if (other && isChecked)
      this.error(json, `${name} belongs to ${other.title}, and this mod is for ${this.game.title}`);
    else if (sameName(name, this.plugin)) this.error(json, `${name} is this plugin; name its forms by editor id`);
    else if (this.masters.length === MOST_MASTERS)
      this.error(json, `a plugin can have at most ${MOST_MASTERS} masters`);
    else
      this.masters.push({
        name,
        size: LOAD_RULES[this.game.id].numbersSizesApart ? (size ?? this.sizeOf(name, json)) : 'full',
      });
  }

  define({ name, key }: Entry, form: FormRef): void {
    if (this.named.has(name.toLowerCase())) this.error(key, `another form is named ${name} already`);
    else this.named.set(name.toLowerCase(), { name, form });
  }

  defineAliases(quest: FormRef, aliases: Json | undefined): void {
    const listed = aliases?.items.map((value) => ({ name: value.get('name')?.text ?? '', value })) ?? [];
    const all = [...listed, ...(aliases?.entries ?? [])];
    this.aliases.set(
      formKey(quest),
      new Map(all.map(({ name, value }) => [name.toLowerCase(), value.get('id')?.number ?? 0])),
    );
  }

  /** The form of an editor id, an external name, `Plugin.esp|id` or an id of the plugin's own. Undefined after an error. */
  form(json: Json, text: string | undefined = json.text): FormRef | undefined {
    if (text === undefined) return json.fail('must be the name of a form, in quotes');
    if (OWN_ID.test(text)) return { plugin: this.plugin, id: Number(text) };
    const form = this.named.get(text.toLowerCase())?.form ?? this.ofMaster(text, json);
    if (form) return form;
    const example = `${this.game.install.master}|${hexId(0xf)}`;
    const hint = this.source?.official.length
      ? `that of another plugin is written as in ${example}`
      : `a form of the game needs --game-dir to be found by its editor id, or is written as in ${example}`;
    json.report(
      `no form is named ${text}`,
      json.reporter.suggest(text, this.spellings()) ?? { hint },
      'bad-plugin-form',
    );
    return undefined;
  }

  /** Whether the text itself gives a form this name. */
  has(name: string): boolean {
    return this.named.has(name.toLowerCase());
  }

  /** A form, or `Quest.Alias`. */
  formOrAlias(json: Json): { form: FormRef | undefined; alias: number | undefined } {
    const [, quest, name = ''] = /^([\w-]+|.*\|\w+)\.([^|]+)$/.exec(json.text ?? '') ?? [];
    if (!quest) return { form: this.form(json), alias: undefined };
    const form = this.form(json, quest);
    return { form, alias: form && this.aliasId(json, form, name, quest) };
  }

  /** By its name, or its id. `label` is what the text calls the quest. */
  aliasId(json: Json, quest: FormRef, name: string, label?: string): number | undefined {
    const own = this.aliases.get(formKey(quest));
    const id = /^\d{1,5}$/.test(name)
      ? Number(name)
      : own
        ? own.get(name.toLowerCase())
        : this.aliasOfMaster(quest, name);
    if (id !== undefined) return id;
    const advice = own ? json.reporter.suggest(name, own.keys()) : { hint: "give the id of another plugin's alias" };
    return json.report(`${label ?? this.nameOf(quest)} has no alias ${name}`, advice, 'bad-plugin-form');
  }

  /** The last record of a form among the masters at hand. */
  recordOf(form: FormRef): PluginRecord | undefined {
    const original = this.source?.find(form.plugin)?.find(form);
    return (
      original && this.mastersAtHand().reduce((last, plugin) => plugin.find(form, original.signature) ?? last, original)
    );
  }

  private mastersAtHand(): PluginRecord['plugin'][] {
    return this.masters.flatMap(({ name }) => this.source?.find(name) ?? []);
  }

  private ofMaster(text: string, json: Json): FormRef | undefined {
    const [, plugin, digits = ''] = MASTERS_FORM.exec(text) ?? [];
    if (plugin) {
      // Ids are often copied with the load order in front, which for a light or a medium plugin takes more digits.
      const id = Number.parseInt(digits, 16);
      const sizes: PluginSize[] = LOAD_RULES[this.game.id].mediumFlag ? ['light', 'medium'] : ['light'];
      const size = sizes.find((one) => id >>> 24 === SIZES[one].lead >>> 24);
      const form = { plugin, id: idWithin(id, size ?? 'full') };
      // The engine's own forms need no master.
      if (form.id >= FIRST_ID || !sameName(plugin, this.game.install.master)) this.addMaster(plugin, json, size);
      return form;
    }
    const key = text.toLowerCase();
    if (!this.ofMasters.has(key)) this.ofMasters.set(key, isName(text) ? this.lookUp(text, json) : undefined);
    return this.ofMasters.get(key);
  }

  private lookUp(editorId: string, json: Json): FormRef | undefined {
    const atHand = [...new Set([...(this.source?.official ?? []), ...this.mastersAtHand()])];
    for (const plugin of atHand.toReversed()) {
      const form = plugin.findEditorId(editorId)?.form;
      if (!form) continue;
      this.lock.note('forms', editorId, idText(form));
      this.addMaster(form.plugin, json);
      return form;
    }
    const recorded = this.lock.recall('forms', editorId)?.text ?? '';
    return MASTERS_FORM.test(recorded) ? this.ofMaster(recorded, json) : undefined;
  }

  private aliasOfMaster(quest: FormRef, name: string): number | undefined {
    const key = `${idText(quest)}.${name}`;
    const aliases = this.recordOf(quest)?.as(QUEST)?.aliases;
    if (!aliases) return this.lock.recall('aliases', key)?.number;
    const id = aliases.find((alias) => sameName(alias.name ?? '', name))?.id;
    if (id !== undefined) this.lock.note('aliases', key, id);
    return id;
  }

  private sizeOf(master: string, json: Json): PluginSize {
    const byName = sizeByName(master, this.game.id);
    const found = this.source?.sizeOf(master);
    if (found && found !== byName) this.lock.note('sizes', master, found);
    const recorded = found ?? this.lock.recall('sizes', master)?.text ?? byName;
    if (recorded && recorded in SIZES) return recorded as PluginSize;
    const message = `${master} is not at hand, so it is taken as a full master, and its forms will be wrong if it is small or medium`;
    json.reporter.warning('plugin-master-size', json, message, {
      hint: 'import it, or give its size under masterSizes',
    });
    return 'full';
  }

  private nameOf(form: FormRef): string {
    return [...this.named.values()].find((one) => formKey(one.form) === formKey(form))?.name ?? idText(form);
  }

  private *spellings(): Iterable<string> {
    for (const { name } of this.named.values()) yield name;
  }

  private error(json: Json, message: string): void {
    json.report(message, undefined, 'bad-plugin-form');
  }
}
