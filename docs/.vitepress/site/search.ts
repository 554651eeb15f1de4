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
    // These functions are sent to the browser as text, so they can use nothing from this file.
    miniSearch: {
      // An error code such as REVERSED_RANGE is one word.
      options: { tokenize: (text) => text.match(/[\p{L}\p{N}_]+/gu) ?? [] },
      searchOptions: {
        combineWith: 'AND',
        boost: { title: 8, text: 2, titles: 1 },
        boostDocument: (id: string, term) => {
          if (id.includes('/repository/')) return 0.4;
          return id.includes('/errors.') && term.includes('_') ? 10 : 1;
        },
      },
    },
  },
};
