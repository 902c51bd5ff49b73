import { runAction } from './index.js';

const code = await runAction();
// Octokit may still hold a timer for a wait that was given up.
process.stdout.write('', () => process.exit(code));
