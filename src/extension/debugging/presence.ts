// SOPA is in VS Code's lists of debuggers only once the user has opened something of its own.
import * as vscode from 'vscode';
import { isImageName, isSourceName } from '../../workload/inputs';
import { setKey } from '../context-keys';
import { isDisk } from '../editor/documents';
import { configurationFor } from './configurations';
import { DEBUG_TYPE, IN_USE_KEY } from './contract';

/** One for each image and source at the top of the folder, and for each that is open. */
async function provideDebugConfigurations(
  folder: vscode.WorkspaceFolder | undefined,
): Promise<vscode.DebugConfiguration[]> {
  if (!folder) return [];
  const entries = await vscode.workspace.fs.readDirectory(folder.uri);
  const named = entries
    .filter(([name, type]) => type & vscode.FileType.File && (isImageName(name) || isSourceName(name)))
    .map(([name]) => vscode.Uri.joinPath(folder.uri, name));
  const open = vscode.workspace.textDocuments
    .filter(isDisk)
    .map(({ uri }) => uri)
    .filter((uri) => uri.scheme === 'file' && vscode.workspace.getWorkspaceFolder(uri) === folder);
  const distinct = new Map([...named, ...open].map((uri) => [uri.toString(), uri]));
  return [...distinct.values()].map((image) => configurationFor(image, folder));
}

export function appearWhenUsed(): vscode.Disposable {
  let provider: vscode.Disposable | undefined;
  const notice = (document: vscode.TextDocument): void => {
    if (provider || !isDisk(document)) return;
    const { Dynamic } = vscode.DebugConfigurationProviderTriggerKind;
    provider = vscode.debug.registerDebugConfigurationProvider(DEBUG_TYPE, { provideDebugConfigurations }, Dynamic);
    setKey(IN_USE_KEY, true);
  };
  vscode.workspace.textDocuments.forEach(notice);
  return vscode.Disposable.from(vscode.workspace.onDidOpenTextDocument(notice), {
    dispose: () => void provider?.dispose(),
  });
}
