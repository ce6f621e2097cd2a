// Writes the types against which the tables of natives are checked.
import { writeFileSync } from 'node:fs';
import { installedPath } from '../src/host/installation';
import { signatureFiles } from './natives-types';

for (const [path, text] of await signatureFiles()) writeFileSync(installedPath(path), text);
