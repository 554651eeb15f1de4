import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { isAbsolute, resolve } from 'node:path';
import { rollup } from 'rollup';

const ALL_INTERNALS = '\0internal';

/** Lets one file stand for every entry under `./internal/*`. */
const allInternals = {
  name: 'all-internals',
  resolveId: (id) => (id === ALL_INTERNALS ? id : null),
  load(id) {
    if (id !== ALL_INTERNALS) return null;
    return readdirSync('dist/internal')
      .filter((file) => file.endsWith('.js'))
      .map((file) => `export * from ${JSON.stringify(resolve('dist/internal', file))};`)
      .join('\n');
  },
};

function entriesOf(exports) {
  const paths = Object.keys(exports).filter((path) => path !== './package.json');
  return Object.fromEntries(
    paths.map((path) => {
      if (path === './internal/*') return ['internal', ALL_INTERNALS];
      const name = path === '.' ? 'index' : path.slice(2);
      return [name, resolve(`dist/${name}.js`)];
    }),
  );
}

/**
 * Joins the modules in `dist` into a few files: ESM in `dist/node` and CommonJS in `dist/cjs`. Node
 * takes about a millisecond to load each file, however small it is. Other packages stay imports.
 */
export async function joinModules() {
  const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
  const bundle = await rollup({
    input: entriesOf(exports),
    external: (id) => !id.startsWith('.') && !isAbsolute(id) && id !== ALL_INTERNALS,
    plugins: [allInternals],
    treeshake: { moduleSideEffects: false },
    preserveEntrySignatures: 'strict',
    onwarn(warning) {
      if (warning.code !== 'EMPTY_BUNDLE') throw new Error(warning.message);
    },
  });
  const shared = { hoistTransitiveImports: false, chunkFileNames: 'shared-[hash].js' };
  await bundle.write({ ...shared, format: 'es', dir: 'dist/node', minifyInternalExports: false });
  await bundle.write({
    ...shared,
    format: 'cjs',
    dir: 'dist/cjs',
    interop: 'auto',
    esModule: true,
  });
  writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n');
}
