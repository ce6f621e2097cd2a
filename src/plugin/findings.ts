import type { Advice } from '../text/advice';
import type { Severity } from '../text/diagnostic';
import { hexId } from './form-ids';
import type { PluginRecord } from './plugin';
import type { Site } from './text/sites';

/** What a check finds in a plugin. It gets its line afterwards, if the plugin was made from text. */
export interface Finding {
  readonly severity: Severity;
  readonly code: string;
  readonly message: string;
  readonly site: Site;
  readonly advice?: Advice | undefined;
}

export function recordName(record: PluginRecord): string {
  return record.editorId || `${record.signature} ${hexId(record.form.id)}`;
}
