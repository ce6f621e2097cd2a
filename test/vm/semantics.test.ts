import { papyrusTests } from '../support/papyrus-tests';

await papyrusTests('test/vm/skyrim', { game: 'skyrim' });
