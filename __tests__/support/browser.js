// Draws Markdown and Mermaid in Chromium, much as GitHub draws a comment. CHROMIUM names another browser binary.
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import MarkdownIt from 'markdown-it';
import { chromium } from 'playwright-core';

const { resolve } = createRequire(import.meta.url);

/** The width of a comment's text on a pull request's page. */
const WIDTH = 808;

export function launch() {
  const candidates = process.env.PATH.split(delimiter).flatMap((directory) =>
    ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(directory, name)),
  );
  const executablePath = process.env.CHROMIUM ?? candidates.find(existsSync);
  if (!executablePath) throw new Error('Install Chromium, or set CHROMIUM to its path.');
  return chromium.launch({
    executablePath,
    args: ['--disable-quic', '--disable-background-networking', '--disable-component-update'],
  });
}

export async function draw(browser, markdown, options = {}) {
  const { colorScheme = 'light' } = options;
  const page = await browser.newPage({
    viewport: { width: WIDTH + 32, height: 700 },
    offline: true,
    ...options,
  });
  const html = new MarkdownIt({ html: true, linkify: true }).render(markdown);
  await page.setContent(
    `<!doctype html><body style="margin:0"><div class="markdown-body" style="padding:16px;font-size:14px">${html}</div>`,
  );
  await page.addStyleTag({ path: resolve(`github-markdown-css/github-markdown-${colorScheme}.css`) });
  await page.addScriptTag({ path: resolve('mermaid/dist/mermaid.min.js') });
  await page.evaluate(
    async (theme) => {
      window.mermaid.initialize({ startOnLoad: false, securityLevel: 'strict', theme });
      for (const [index, code] of document.querySelectorAll('code.language-mermaid').entries()) {
        const holder = document.createElement('div');
        const source = code.textContent;
        code.parentElement.replaceWith(holder);
        holder.innerHTML = (await window.mermaid.render(`chart${index}`, source, holder)).svg;
      }
    },
    colorScheme === 'dark' ? 'dark' : 'default',
  );
  return page;
}
