import type { DefaultTheme } from 'vitepress';

const CODE_BLOCK = /^```\w*\n[^]*?^```$/gm;

/** A search that runs in the browser, over an index that is built with the site. */
export const search: DefaultTheme.Config['search'] = {
  provider: 'local',
  options: {
    // Code blocks repeat the same few names, and colouring them again would slow the build.
    _render: (source, env, md) => {
      const html = md.render(source.replace(CODE_BLOCK, ''), env);
      return env.frontmatter?.search === false ? '' : html;
    },
    miniSearch: { searchOptions: { combineWith: 'AND', boost: { title: 8, text: 2, titles: 1 } } },
  },
};
