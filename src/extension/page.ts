import { randomBytes } from 'node:crypto';
import { language } from '../messages/say';
import { escapeMarkup } from '../timeline/export/markup';

/** Where the build puts the style sheet, and the script of every folder of webview/. */
export const PAGES_FOLDER = 'dist/pages';

/**
 * The HTML that starts the script of webview/`page`, under a policy that lets it reach nothing outside. `source` is the
 * webview's `cspSource`, and `folder` its address of `PAGES_FOLDER`. The script finds `data` in the page, as JSON.
 */
export function pageHtml(page: string, title: string, source: string, folder: string, data: object = {}): string {
  const nonce = randomBytes(18).toString('base64');
  const policy = [
    "default-src 'none'",
    "base-uri 'none'",
    "form-action 'none'",
    'img-src data:',
    `style-src ${source}`,
    `script-src 'nonce-${nonce}'`,
  ].join('; ');
  return [
    '<!DOCTYPE html>',
    `<html lang="${language()}">`,
    '<head>',
    '<meta charset="utf-8">',
    `<meta http-equiv="Content-Security-Policy" content="${escapeMarkup(policy)}">`,
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<title>${escapeMarkup(title)}</title>`,
    `<link rel="stylesheet" href="${escapeMarkup(`${folder}/style.css`)}">`,
    `<script id="data" type="application/json">${JSON.stringify(data).replaceAll('<', '\\u003c')}</script>`,
    '</head>',
    '<body>',
    `<script nonce="${nonce}" data-page="${page}" src="${escapeMarkup(`${folder}/pages.js`)}"></script>`,
    '</body>',
    '</html>',
  ].join('\n');
}
