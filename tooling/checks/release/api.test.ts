import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ENTRIES, ROOT, scratch } from '../workspace.js';

const folder = scratch();

test.each(ENTRIES)('the API of %s is as reported', async (entry) => {
  const [name, file = 'index'] = entry.split('/');
  const projectFolder = join(ROOT, 'packages', name);
  const mainEntryPointFilePath = join(projectFolder, 'dist', `${file}.d.ts`);
  const compilerOptions = {
    strict: true,
    target: 'es2022',
    module: 'esnext',
    moduleResolution: 'bundler',
    types: [],
  };
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(projectFolder, 'package.json'),
    configObject: {
      projectFolder,
      mainEntryPointFilePath,
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { compilerOptions, files: [mainEntryPointFilePath] } },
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
  const { errorCount } = Extractor.invoke(config, {
    localBuild: true,
    messageCallback: (message) => (message.handled = true),
  });
  expect(errorCount).toBe(0);
  await expect(readFileSync(join(folder, 'report.api.md'), 'utf8')).toMatchFileSnapshot(
    join(projectFolder, 'api', `${file}.api.md`),
  );
});
