// Runs each of its arguments as a command, all at once, and fails if any does. Each one's output is printed whole.
import { exec } from 'node:child_process';

for (const command of process.argv.slice(2)) {
  exec(command, { maxBuffer: Infinity }, (error, stdout, stderr) => {
    process.stdout.write(`> ${command}\n${stdout}`);
    process.stderr.write(stderr);
    if (error) process.exitCode = 1;
  });
}
