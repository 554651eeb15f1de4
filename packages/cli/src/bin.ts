#!/usr/bin/env node
import { parentPort, Worker } from 'node:worker_threads';
import type { Io } from './run/io.js';

const { argv, stdout, stderr, env } = process;
const io: Io = {
  stdin: () => process.stdin,
  stdout,
  stderr,
  env,
  now: Date.now(),
  // This file is the one whose place is known, however the command was bundled.
  startThread: () => new Worker(new URL(import.meta.url)),
};

if (parentPort) {
  const { serve } = await import('./commands/join/serve.js');
  await serve(parentPort, io);
} else {
  const { main } = await import('./main.js');
  process.exitCode = await main(argv.slice(2), io);
}
