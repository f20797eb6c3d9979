#!/usr/bin/env node
import { CommanderError } from 'commander';
import { EXIT } from './exit-status.js';
import { createProgram } from './program.js';
import { printError } from './terminal/print.js';

// A reader that has seen enough, such as `head`, is no reason to stop a batch.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') process.exitCode = EXIT.failed;
  });
}

try {
  await createProgram().parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? EXIT.done : EXIT.usage;
  } else {
    const { failureOf } = await import('./failure.js');
    const { message, isUsage } = failureOf(error);
    printError(message);
    process.exitCode = isUsage ? EXIT.usage : EXIT.failed;
  }
}
