#!/usr/bin/env node
import { parentPort, Worker } from 'node:worker_threads';
import { main } from './main.js';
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

if (parentPort) await (await import('./commands/join/serve.js')).serve(parentPort, io);
else process.exitCode = await main(argv.slice(2), io);
