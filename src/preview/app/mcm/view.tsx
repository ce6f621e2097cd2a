import type { JSX } from 'preact';
import type { ViewProps } from '../view';
import { Workbench } from '../workbench';

export function McmView({ menu, findings }: ViewProps): JSX.Element {
  return <Workbench findings={findings}>{menu.title}</Workbench>;
}
