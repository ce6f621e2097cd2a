import type { Value } from '../values';
import { blankRow, type Editor, type HiddenSwitch, type Row } from './model';

export const SLOTS = 128;
export const FLAGS = { disabled: 1, hidden: 2, unmappable: 4 } as const;
const IDS_IN_A_PAGE = 256;

export interface Option {
  readonly kind: 'empty' | 'header' | 'text' | 'toggle' | 'slider' | 'menu' | 'color' | 'keymap' | 'input';
  readonly label: string;
  value: Value;
  format: string;
  flags: number;
  /** The state in which the script handles its events, if any. */
  readonly state: string;
  /** What a config says of it, if it comes from one. */
  about?: Pick<Row, 'id' | 'kind' | 'storage' | 'choices'>;
}

/** What SkyUI's panel holds of the page that is shown. A script fills it in. */
export class SkyUiPage {
  readonly name: string;
  /** -1 for the front page. */
  readonly index: number;
  readonly options: (Option | undefined)[] = [];
  /** Those of a config's page. */
  switches: readonly { view(): HiddenSwitch; flip(): void }[] = [];
  isBeingBuilt: boolean = true;
  /** -1 once it has run off the end. */
  cursor: number = 0;
  stride: number = 1;
  /** The dialog that the script is being asked to fill in. */
  draft: Editor | undefined = undefined;

  constructor(name: string, index: number) {
    this.name = name;
    this.index = index;
  }

  /** Returns the option's id, or -1 if the page is full. */
  add(option: Option): number {
    const slot = this.cursor;
    if (slot < 0) return -1;
    this.options[slot] = option;
    this.cursor = slot + this.stride < SLOTS ? slot + this.stride : -1;
    return this.idOf(slot);
  }

  moveCursor(slot: number): void {
    if (slot < SLOTS) this.cursor = Math.max(slot, -1);
  }

  idOf(slot: number): number {
    return slot + IDS_IN_A_PAGE * (this.index + 1);
  }

  /** As in SkyUI, the id of another page's option finds the one in the same slot. */
  find(id: number): Option | undefined {
    return this.options[id % IDS_IN_A_PAGE];
  }

  inState(state: string): Option | undefined {
    return state ? this.options.find((option) => option?.state.toLowerCase() === state.toLowerCase()) : undefined;
  }

  /** Changes the dialog that is being opened, if it is of this kind. Returns whether it is. */
  fillIn(kind: Editor['kind'], fields: Partial<Editor>): boolean {
    if (this.draft?.kind !== kind) return false;
    this.draft = { ...this.draft, ...fields } as Editor;
    return true;
  }

  rows(): Row[] {
    const count = this.options.findLastIndex((option) => option !== undefined && option.kind !== 'empty') + 1;
    return Array.from({ length: count }, (_, slot) => {
      const option = this.options[slot];
      if (!option) return blankRow(slot);
      const { kind, label, value, format, flags, state, about } = option;
      const holdsValue = kind !== 'empty' && kind !== 'header' && kind !== 'text';
      return {
        slot,
        kind,
        id: state,
        label,
        value: kind === 'keymap' ? [Number(value), 0] : value,
        text: kind === 'slider' ? format : String(value),
        isDisabled: (flags & FLAGS.disabled) !== 0,
        isHidden: (flags & FLAGS.hidden) !== 0,
        storage: holdsValue ? { kind: 'script', name: state && `State ${state}`, note: '' } : undefined,
        ...about,
      };
    });
  }
}
