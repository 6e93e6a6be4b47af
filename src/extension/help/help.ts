// The manual, which ships with the extension, and the lessons.
import * as vscode from 'vscode';
import { language, say } from '../../messages/say';
import { command } from '../notify';

const { fs } = vscode.workspace;
const FIRST_PAGE = 'first-lesson.md';

function preview(page: vscode.Uri): Thenable<unknown> {
  return vscode.commands.executeCommand('markdown.showPreview', page);
}

async function offerOf(page: vscode.Uri): Promise<vscode.QuickPickItem & { page: vscode.Uri }> {
  const text = Buffer.from(await fs.readFile(page)).toString();
  const [label, ...topics] = [...text.matchAll(/^##? (.+)$/gm)].map(([, heading]) => heading.replaceAll('`', ''));
  return { label, description: topics.join(' · '), page };
}

/** Offers the pages by their titles and headings, unless it is given one's name. */
async function openManual(folder: vscode.Uri, name: unknown): Promise<unknown> {
  if (typeof name === 'string') return preview(vscode.Uri.joinPath(folder, `${name}.md`));
  const pages = (await fs.readDirectory(folder)).map(([each]) => each).filter((each) => each.endsWith('.md'));
  const inOrder = [...new Set([FIRST_PAGE, ...pages.sort()])];
  const offers = Promise.all(inOrder.map((each) => offerOf(vscode.Uri.joinPath(folder, each))));
  const options = { placeHolder: say('help.whichPage'), matchOnDescription: true };
  const choice = await vscode.window.showQuickPick(offers, options);
  return choice && preview(choice.page);
}

/** Lessons are solved by editing them, so those inside the extension are never opened: the user gets a copy first. */
async function openLessons(): Promise<unknown> {
  for (const { uri } of vscode.workspace.workspaceFolders ?? []) {
    const isCopy = await fs.stat(vscode.Uri.joinPath(uri, 'lessons', '01-first-program')).then(Boolean, () => false);
    if (isCopy) return preview(vscode.Uri.joinPath(uri, language() === 'en' ? 'README.md' : 'LEIAME.md'));
  }
  return vscode.commands.executeCommand('sopa.openSamples');
}

export function registerHelp({ extensionUri, subscriptions }: vscode.ExtensionContext): void {
  const manual = vscode.Uri.joinPath(extensionUri, 'dist', 'manual');
  subscriptions.push(
    command('sopa.openManual', (name) => openManual(manual, name)),
    command('sopa.openLessons', openLessons),
  );
}
