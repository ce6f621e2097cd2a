import { papyrusTests } from '../support/papyrus-tests';

await papyrusTests('test/testing/saves', { game: 'skyrim' });
