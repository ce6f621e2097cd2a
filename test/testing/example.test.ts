import { papyrusTests } from '../support/papyrus-tests';

await papyrusTests('examples/toll-bridge', { schedules: 5 });
