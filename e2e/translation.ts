import type { Page } from '@playwright/test';

/**
 * A simulation of Chrome's page translation: each text node is replaced by nested font elements, now and whenever more
 * appear. Its language is English with the same words, so that the usual locators work.
 */
export const translatePage = (page: Page) =>
  page.addInitScript(() => {
    const translate = () => {
      const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
      const nodes: Node[] = [];
      while (walker.nextNode()) nodes.push(walker.currentNode);
      for (const node of nodes) {
        if (!node.textContent?.trim() || node.parentElement!.closest('font, [translate=no], textarea, option, svg'))
          continue;
        const outer = document.createElement('font');
        const inner = document.createElement('font');
        outer.append(inner);
        inner.textContent = node.textContent;
        node.parentNode!.replaceChild(outer, node);
      }
    };
    addEventListener('DOMContentLoaded', () =>
      new MutationObserver(translate).observe(document.body, { childList: true, subtree: true }),
    );
  });
