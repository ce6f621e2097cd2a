// Brings the list in docs/natives.md up to date.
import { readFileSync, writeFileSync } from 'node:fs';
import { withNativesList } from './natives-list';

const PAGE = 'docs/natives.md';

writeFileSync(PAGE, await withNativesList(readFileSync(PAGE, 'utf8')));
