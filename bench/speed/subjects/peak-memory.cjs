// Writes the process's peak resident size, in bytes, to file descriptor 3.
if (process.getBuiltinModule('node:worker_threads').isMainThread) {
  const { writeSync } = process.getBuiltinModule('node:fs');
  process.on('exit', () => writeSync(3, String(process.resourceUsage().maxRSS * 1024)));
}
