export interface Example {
  readonly id: string;
  readonly title: string;
  readonly code: string;
}

const files = import.meta.glob<string>('../examples/*.ts', {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** Each file is named `NUMBER-ID.ts`, and its first line is a comment with its title in the menu. */
export const EXAMPLES: readonly Example[] = Object.keys(files)
  .sort()
  .map((path) => {
    const [title, ...lines] = files[path].split('\n');
    const id = path.replace(/^.*\/\d+-|\.ts$/g, '');
    return { id, title: title.replace('// ', ''), code: lines.join('\n') };
  });
