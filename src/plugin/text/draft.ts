import type { Reporter, Span } from '../../text/reporter';
import type { Site } from '../check-scripts';
import type { PluginFormat } from '../formats';
import type { FormRef } from '../model';
import type { FieldList } from '../write-records';
import type { Attachments } from './attachments';
import type { FormNames } from './form-names';
import type { Json } from './json';

/** What a record is made from. */
export interface Draft {
  readonly json: Json;
  readonly form: FormRef;
  readonly format: PluginFormat;
  readonly names: FormNames;
  readonly attachments: Attachments;
  readonly reporter: Reporter;
  /** Notes where a part of the record is written, for the checks of the finished plugin. */
  locate(site: Omit<Site, 'form'>, span: Span): void;
}

/**
 * Resolves a record's names and reports its faults. The function that it returns adds the fields after the editor id;
 * that comes later, since a form id depends on how many masters the whole file turns out to need.
 */
export type RecordMaker = (draft: Draft) => (fields: FieldList) => void;
