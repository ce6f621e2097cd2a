import type { Diagnostic } from '../../text/diagnostic';
import type { MenuEntry } from '../protocol';

/** What the frame gives the view of one kind of menu. The view stays mounted while its kind is shown. */
export interface ViewProps {
  readonly menu: MenuEntry;
  /** Changes after each edit: whatever was fetched before is out of date. */
  readonly revision: string;
  readonly findings: readonly Diagnostic[];
}
