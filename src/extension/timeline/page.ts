import { randomBytes } from 'node:crypto';
import { language } from '../../messages/say';
import { escapeMarkup } from '../../timeline/export/markup';

export interface Page {
  readonly title: string;
  /** The webview's `cspSource`: the only place that a style sheet may come from. */
  readonly source: string;
  /** Markup. Users' text in it must have been through `escapeMarkup`. */
  readonly body?: string;
  /** Rules for a `<style>` element. The policy forbids `style` attributes. */
  readonly css?: string;
  /** Addresses, from `asWebviewUri`. */
  readonly styleSheet?: string;
  readonly script?: string;
}

/** A webview's HTML, under a policy that lets it run its own script and reach nothing outside. */
export function pageHtml({ title, source, body = '', css, styleSheet, script }: Page): string {
  const nonce = randomBytes(18).toString('base64');
  const policy = [
    "default-src 'none'",
    "base-uri 'none'",
    "form-action 'none'",
    'img-src data:',
    `style-src ${source} 'nonce-${nonce}'`,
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
    styleSheet ? `<link rel="stylesheet" href="${escapeMarkup(styleSheet)}">` : '',
    css ? `<style nonce="${nonce}">${css}</style>` : '',
    '</head>',
    `<body>${body}`,
    script ? `<script nonce="${nonce}" src="${escapeMarkup(script)}"></script>` : '',
    '</body>',
    '</html>',
  ].join('\n');
}
