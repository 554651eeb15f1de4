import { join } from 'node:path';
import {
  Application,
  Converter,
  type Context,
  ReflectionKind,
  TSConfigReader,
  type DeclarationReflection,
  type ProjectReflection,
} from 'typedoc';
import { ENTRIES, ROOT, type Entry } from '../site/repository.js';

/** An entry point, with what TypeDoc found in it. */
export interface Api extends Entry {
  readonly module: DeclarationReflection;
}

/** These types are not exported, so a signature spells them out rather than naming them. */
const SPELLED_OUT = ['FromOneEnd', 'FromTwoEnds', 'InDomain'];

/** Members under a symbol or a `spanwise.…` key are not public, apart from iteration. */
function removeInternalMembers(project: ProjectReflection): void {
  for (const member of project.getReflectionsByKind(ReflectionKind.SomeMember)) {
    if (/^(\[(?!iterator\])|spanwise\.)/.test(member.name)) project.removeReflection(member);
  }
}

/** Reads the types and doc comments of every public entry point. */
export async function readApi(): Promise<Api[]> {
  const app = await Application.bootstrap(
    {
      name: 'Spanwise',
      // What several entry points export is described under the first of them.
      entryPoints: ENTRIES.map(({ source }) => join(ROOT, source)),
      tsconfig: join(ROOT, 'tooling/config/tsconfig.libraries.json'),
      // `npm run typecheck` does this.
      skipErrorChecking: true,
      // This leaves out what a class inherits from the language, such as the members of `Error`.
      excludeExternals: true,
      excludeInternal: true,
      excludeProtected: true,
      disableSources: true,
      readme: 'none',
      sort: ['alphabetical'],
      sortEntryPoints: false,
      logLevel: 'Warn',
    },
    [new TSConfigReader()],
  );
  app.converter.on(Converter.EVENT_BEGIN, (context: Context) => {
    for (const name of SPELLED_OUT) context.inlineType.add(name);
  });
  const project = await app.convert();
  const modules = project?.children;
  if (!project || modules?.length !== ENTRIES.length) {
    throw new Error('TypeDoc could not read every entry point.');
  }
  removeInternalMembers(project);
  return ENTRIES.map((entry, index) => {
    modules[index].name = entry.name;
    return { ...entry, module: modules[index] };
  });
}
