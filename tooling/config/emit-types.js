import { join, relative, resolve } from 'node:path';
import ts from 'typescript';

/** Writes the declarations of the package in the working directory into each folder. */
export function emitTypes(folders) {
  const outDir = resolve(folders[0]);
  const { fileNames, options } = ts.getParsedCommandLineOfConfigFile(
    'tsconfig.json',
    {
      noEmit: false,
      declaration: true,
      emitDeclarationOnly: true,
      // `npm run typecheck` checks the source, and doing so here would double the time of a build.
      noCheck: true,
      rootDir: resolve('src'),
      outDir,
    },
    ts.sys,
  );
  const program = ts.createProgram(fileNames, { ...options, paths: {}, noEmitOnError: true });
  const { diagnostics } = program.emit(undefined, (path, text) => {
    for (const folder of folders) ts.sys.writeFile(join(folder, relative(outDir, path)), text);
  });
  if (diagnostics.length > 0) {
    throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
  }
}
