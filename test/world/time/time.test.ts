import { subjectTests } from '../../support/papyrus-tests';

await subjectTests('world/time');
