import { subjectTests } from '../../support/papyrus-tests';

await subjectTests('packages/papyrus-extender');
