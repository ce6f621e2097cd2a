import { subjectTests } from '../../support/papyrus-tests';

await subjectTests('packages/console-util');
