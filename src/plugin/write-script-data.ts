import { sameName } from '../text/caseless';
import { Bytes } from './bytes';
import type { AttachedScript, FormRef, Property, PropertyValue } from './model';
import { ARRAY_TYPES, ELEMENT_TYPES, FRAGMENT_SCRIPT_VERSION, NO_ALIAS, REMOVED, type ScriptData } from './script-data';

const OBJECT_FORMAT = 2;
const EDITED = 1;

export type QuestScriptData = Omit<ScriptData, 'fragments'>;

/** A quest's VMAD field, as the Creation Kit lays it out. All of its fragments must be in one script. */
export function writeQuestScriptData(
  data: QuestScriptData,
  quest: FormRef,
  version: number,
  formIdOf: (form: FormRef) => number,
): Bytes | undefined {
  const { stageFragments, aliasScripts } = data;
  const hasQuestPart = stageFragments.length + aliasScripts.size > 0;
  if (data.scripts.length === 0 && !hasQuestPart) return undefined;
  const writer = new ScriptDataWriter(version, formIdOf);
  const { bytes } = writer;
  const holderName = stageFragments[0]?.script ?? '';
  const isApart = version >= FRAGMENT_SCRIPT_VERSION;
  const holder = isApart ? data.scripts.find(({ name }) => sameName(name, holderName)) : undefined;
  writer.scripts(data.scripts.filter((script) => script !== holder));
  if (!hasQuestPart) return bytes;

  bytes.u8(isApart ? 3 : 2).u16(stageFragments.length);
  if (holder) writer.script(holder);
  else bytes.sizedText(holderName);
  for (const fragment of stageFragments) {
    bytes.u32(fragment.stage).u32(fragment.entry).u8(1).sizedText(fragment.script).sizedText(fragment.function);
  }
  bytes.u16(aliasScripts.size);
  for (const [alias, scripts] of aliasScripts) {
    writer.value({ type: 'object', form: quest, alias });
    writer.scripts(scripts);
  }
  return bytes;
}

class ScriptDataWriter {
  readonly bytes: Bytes = new Bytes();
  private readonly version: number;
  private readonly formIdOf: (form: FormRef) => number;

  constructor(version: number, formIdOf: (form: FormRef) => number) {
    this.version = version;
    this.formIdOf = formIdOf;
  }

  scripts(scripts: readonly AttachedScript[]): void {
    this.bytes.u16(this.version).u16(OBJECT_FORMAT).u16(scripts.length);
    for (const script of scripts) this.script(script);
  }

  script({ name, properties, isRemoved }: AttachedScript): void {
    this.bytes
      .sizedText(name)
      .u8(isRemoved ? REMOVED | EDITED : 0)
      .u16(properties.length);
    this.properties(properties);
  }

  value(value: PropertyValue): void {
    const { bytes } = this;
    switch (value.type) {
      case 'object':
        bytes
          .u16(0)
          .u16(value.alias ?? NO_ALIAS)
          .u32(value.form ? this.formIdOf(value.form) : 0);
        break;
      case 'string':
        bytes.sizedText(value.value);
        break;
      case 'int':
        bytes.u32(value.value);
        break;
      case 'float':
        bytes.f32(value.value);
        break;
      case 'bool':
        bytes.u8(Number(value.value));
        break;
      case 'struct':
        bytes.u32(value.members.length);
        this.properties(value.members);
        break;
      case 'array':
        bytes.u32(value.items.length);
        for (const item of value.items) this.value(item);
    }
  }

  private properties(properties: readonly Property[]): void {
    for (const { name, value, isRemoved } of properties) {
      this.bytes
        .sizedText(name)
        .u8(typeNumber(value))
        .u8(isRemoved ? REMOVED | EDITED : EDITED);
      this.value(value);
    }
  }
}

function typeNumber(value: PropertyValue): number {
  if (value.type === 'none') return 0;
  return value.type === 'array'
    ? ARRAY_TYPES + ELEMENT_TYPES.indexOf(value.element) + 1
    : ELEMENT_TYPES.indexOf(value.type) + 1;
}
