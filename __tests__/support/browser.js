// Draws Markdown and Mermaid in Chromium, much as GitHub draws a comment. CHROMIUM names another browser binary.
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import MarkdownIt from 'markdown-it';
import { chromium } from 'playwright-core';

const { resolve } = createRequire(import.meta.url);

/** The width of a comment's text on a pull request's page. */
const WIDTH = 808;

/** Starts Chromium, or throws if none is installed. */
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

/** Opens an offline page with GitHub's stylesheet and Mermaid loaded. */
async function openPage(browser, colorScheme, fontFamily) {
  const page = await browser.newPage({
    viewport: { width: WIDTH + 32, height: 700 },
    offline: true,
    colorScheme,
  });
  await page.setContent(
    '<!doctype html><body style="margin:0"><div class="markdown-body" style="padding:16px;font-size:14px"></div>',
  );
  await page.addStyleTag({ path: resolve(`github-markdown-css/github-markdown-${colorScheme}.css`) });
  await page.addScriptTag({ path: resolve('mermaid/dist/mermaid.min.js') });
  const theme = colorScheme === 'dark' ? 'dark' : 'default';
  await page.evaluate((config) => window.mermaid.initialize(config), {
    startOnLoad: false,
    securityLevel: 'strict',
    theme,
    ...(fontFamily && { fontFamily, themeVariables: { fontFamily } }),
  });
  return page;
}

/** Mermaid is slow to load, so each colour scheme and font keeps its page. */
const pages = {};

/** Renders `markdown` with its Mermaid charts, and returns the page. */
export async function draw(browser, markdown, { colorScheme = 'light', fontFamily } = {}) {
  const key = `${colorScheme} ${fontFamily}`;
  pages[key] ??= await openPage(browser, colorScheme, fontFamily);
  const page = pages[key];
  await page.evaluate(
    async (html) => {
      document.querySelector('.markdown-body').innerHTML = html;
      for (const [index, code] of document.querySelectorAll('code.language-mermaid').entries()) {
        const holder = document.createElement('div');
        const source = code.textContent;
        code.parentElement.replaceWith(holder);
        holder.innerHTML = (await window.mermaid.render(`chart${index}`, source, holder)).svg;
      }
    },
    new MarkdownIt({ html: true, linkify: true }).render(markdown),
  );
  return page;
}
