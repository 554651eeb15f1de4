import { rmSync, writeFileSync } from 'node:fs';
import { emitTypes } from './emit-types.js';

// Without the source aliases, other packages stay imports instead of being bundled in.
const shared = { target: 'es2022', tsconfig: '../../tooling/config/tsconfig.build.json' };

/**
 * The build of a library: ESM in `dist`, CommonJS in `dist/cjs`, and types beside each. Every
 * module becomes a file of its own, so that a bundler can drop those that an app does not use.
 */
export function library() {
  rmSync('dist', { recursive: true, force: true });
  const modules = { ...shared, entry: ['src/**/*.ts'], bundle: false, silent: true };
  return [
    { ...modules, format: 'esm', platform: 'neutral' },
    {
      ...modules,
      format: 'cjs',
      outDir: 'dist/cjs',
      outExtension: () => ({ js: '.js' }),
      async onSuccess() {
        writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n');
        emitTypes(['dist', 'dist/cjs']);
      },
    },
  ];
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
