// Runs shell commands at once, prints each one's output whole as it ends, and fails if any did.

import { exec } from 'node:child_process';

for (const command of process.argv.slice(2))
  exec(command, { maxBuffer: Infinity }, (error, stdout, stderr) => {
    process.stdout.write(stdout + stderr);
    console.log(`${error ? 'FAILED' : 'Passed'}: ${command}\n`);
    if (error) process.exitCode = 1;
  });
