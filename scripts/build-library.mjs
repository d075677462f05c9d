// Compiles the library and the command line into dist/lib.
import { execSync } from 'node:child_process';
import { chmodSync, rmSync } from 'node:fs';

rmSync('dist/lib', { recursive: true, force: true });
execSync('npx tsc -p tsconfig.library.json', { stdio: 'inherit' });
chmodSync('dist/lib/cli/main.js', 0o755);
