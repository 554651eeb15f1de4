import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ENTRIES, ROOT, scratch } from '../workspace.js';

const folder = scratch();

const compilerOptions = {
  strict: true,
  target: 'es2022',
  module: 'esnext',
  moduleResolution: 'bundler',
  types: [],
};

function pathsOf(entry) {
  const [name, file = 'index'] = entry.split('/');
  const projectFolder = join(ROOT, 'packages', name);
  return {
    projectFolder,
    declarations: join(projectFolder, 'dist', `${file}.d.ts`),
    report: join(projectFolder, 'api', `${file}.api.md`),
  };
}

function configOf(entry) {
  const { projectFolder, declarations } = pathsOf(entry);
  return ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(projectFolder, 'package.json'),
    configObject: {
      projectFolder,
      mainEntryPointFilePath: declarations,
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { compilerOptions, files: [declarations] } },
      // Base classes are not exported, but their methods are part of the API.
      apiReport: {
        enabled: true,
        reportFileName: 'report',
        reportFolder: folder,
        reportTempFolder: folder,
        includeForgottenExports: true,
      },
    },
  });
}

/** Compilers differ in how they quote an inferred tuple, which is no change of the API. */
const withDoubleQuotes = (report) =>
  report.replace(/^const \w+: readonly \[.*/gm, (line) => line.replaceAll("'", '"'));

const compilerState = CompilerState.create(configOf(ENTRIES[0]), {
  additionalEntryPoints: ENTRIES.map((entry) => pathsOf(entry).declarations),
});

test.each(ENTRIES)('the API of %s is as reported', async (entry) => {
  const { errorCount } = Extractor.invoke(configOf(entry), {
    compilerState,
    localBuild: true,
    messageCallback: (message) => (message.handled = true),
  });
  expect(errorCount).toBe(0);
  const report = withDoubleQuotes(readFileSync(join(folder, 'report.api.md'), 'utf8'));
  await expect(report).toMatchFileSnapshot(pathsOf(entry).report);
});
