// Completes a launch configuration, or makes one from nothing, before the adapter sees it.
import { dirname, relative, resolve, sep } from 'node:path';
import * as vscode from 'vscode';
import { readLaunch } from '../../debug/launch';
import { readInputs, type Input } from '../../workload/inputs';
import { UserError } from '../../messages/errors';
import { basename } from '../../messages/paths';
import { chooseScheduling, type Choices } from '../tables/choices';
import { adoptTable } from '../tables/documents';
import { ASK, DEBUG_TYPE } from './contract';
import { reportAtItsLine } from './errors';
import { chosenImage } from './images';
import { chooseStart } from './programs';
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

/** The keys that the user is asked for, or undefined if they give up. */
async function askedKeys(inputs: readonly Input[], given: Configuration): Promise<object | undefined> {
  const isAsked = given.exec === ASK;
  if (inputs[0].table) {
    await adoptTable(vscode.Uri.file(inputs[0].path));
    const chosen = await chooseScheduling(inputs[0], given as Choices);
    return chosen && { ...chosen, ...(isAsked && { exec: [] }) };
  }
  if (!isAsked) return {};
  if (given.all === true) return { exec: [] };
  const start = await chooseStart(inputs);
  return start && { ...start, ...(given.setup !== undefined && { setup: given.setup as unknown }) };
}

async function resolveWithVariables(folder: Folder, given: Configuration): Promise<Configuration | undefined> {
  let configuration = { ...given, cwd: startingFolder(folder, given), locale: vscode.env.language };
  const paths = [given.disks as unknown].flat().map((disk) => resolve(String(configuration.cwd), String(disk)));
  try {
    const inputs = readInputs(paths);
    const keys = await askedKeys(inputs, given);
    if (!keys) return undefined;
    configuration = { ...configuration, ...keys };
    // Before any machine is turned off for it.
    readLaunch(configuration);
    await makeRoomFor(given);
    return { ...(await setStage(inputs)), ...configuration };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    // The adapter refuses any other fault in the same words, and VS Code then offers to open launch.json.
    return reportAtItsLine(error) ? undefined : configuration;
  }
}

export function registerConfigurations(): vscode.Disposable {
  return vscode.debug.registerDebugConfigurationProvider(DEBUG_TYPE, {
    resolveDebugConfiguration,
    resolveDebugConfigurationWithSubstitutedVariables: resolveWithVariables,
  });
}
