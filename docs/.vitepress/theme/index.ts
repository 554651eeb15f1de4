import type { Theme } from 'vitepress';
import DefaultTheme from 'vitepress/theme-without-fonts';
import { defineAsyncComponent } from 'vue';
import '../playground/page/playground.css';
import './site.css';

export default {
  extends: DefaultTheme,
  enhanceApp({ app }) {
    app.component(
      'SpanwisePlayground',
      defineAsyncComponent(() => import('../playground/page/playground.js')),
    );
  },
} satisfies Theme;
