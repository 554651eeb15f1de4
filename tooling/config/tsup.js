import { rmSync } from 'node:fs';
import { emitTypes } from './emit-types.js';
import { joinModules } from './join-modules.js';

// Without the source aliases, other packages stay imports instead of being bundled in.
const shared = { target: 'es2022', tsconfig: '../../tooling/config/tsconfig.build.json' };

/**
 * The build of a library. In `dist`, every module is a file of its own, so that a bundler can drop
 * those that an app does not use. Node gets the same code in a few files, and types stand beside both.
 */
export function library() {
  rmSync('dist', { recursive: true, force: true });
  return {
    ...shared,
    entry: ['src/**/*.ts'],
    format: 'esm',
    platform: 'neutral',
    bundle: false,
    silent: true,
    async onSuccess() {
      await joinModules();
      emitTypes(['dist', 'dist/cjs']);
    },
  };
}

/** The build of a Node program that starts at `src/bin.ts`. */
export function program() {
  return {
    ...shared,
    entry: ['src/bin.ts'],
    format: 'esm',
    skipNodeModulesBundle: true,
    clean: true,
    silent: true,
  };
}
