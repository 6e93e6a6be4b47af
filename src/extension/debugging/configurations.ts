// Completes a launch configuration, or makes one from nothing, before the adapter sees it.
import { dirname, relative, resolve, sep } from 'node:path';
import * as vscode from 'vscode';
import { readLaunch } from '../../debug/launch';
import { InputError, type Input } from '../../workload/inputs';
import { UserError } from '../../messages/errors';
import { basename } from '../../messages/paths';
import { ASK, DEBUG_TYPE } from './contract';
import { chosenImage, reportErrors } from './images';
import { offerPrograms } from './programs';
import { setStage } from './stage';
import { makeRoomFor, withoutRivals } from './succession';

type Folder = vscode.WorkspaceFolder | undefined;
type Configuration = vscode.DebugConfiguration;

/** Runs the programs of one image. It has a relative path where it can, in case it is put in launch.json. */
export function configurationFor(image: vscode.Uri, folder: Folder): Configuration {
  const path = folder ? relative(folder.uri.fsPath, image.fsPath).replaceAll(sep, '/') : image.fsPath;
  return { type: DEBUG_TYPE, request: 'launch', name: basename(path), disks: [path], exec: ASK };
}

/** F5 with no launch.json gives a configuration with nothing in it. */
function resolveDebugConfiguration(folder: Folder, asked: Configuration): Configuration | undefined {
  const given = { ...withoutRivals(), ...asked };
  if (given.disks !== undefined) return given;
  const image = chosenImage();
  if (!image) return undefined;
  if (given.type) return { ...given, disks: [image.fsPath] };
  return { ...configurationFor(image, folder), ...given };
}

/** Where relative paths start. With no folder open, that is beside the image. */
export function startingFolder(folder: Folder, { cwd, disks }: Configuration): unknown {
  const [first] = [disks as unknown].flat();
  const usual = (folder ?? vscode.workspace.workspaceFolders?.[0])?.uri.fsPath ?? dirname(String(first));
  return typeof cwd === 'string' ? resolve(usual, cwd) : (cwd ?? usual);
}

async function resolveWithVariables(folder: Folder, given: Configuration): Promise<Configuration | undefined> {
  const configuration = { ...given, cwd: startingFolder(folder, given), locale: vscode.env.language };
  let images: readonly Input[];
  try {
    images = readLaunch(configuration).workload.images;
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    // The adapter refuses any other fault in the same words, and VS Code then offers to open launch.json.
    if (!(error instanceof InputError)) return configuration;
    void reportErrors(error);
    return undefined;
  }
  const exec: unknown = given.exec === ASK ? await offerPrograms(images) : (given.exec ?? []);
  if (!exec) return undefined;
  await makeRoomFor(given);
  return { ...(await setStage(images.map(({ path }) => path))), ...configuration, exec };
}

export function registerConfigurations(): vscode.Disposable {
  return vscode.debug.registerDebugConfigurationProvider(DEBUG_TYPE, {
    resolveDebugConfiguration,
    resolveDebugConfigurationWithSubstitutedVariables: resolveWithVariables,
  });
}
