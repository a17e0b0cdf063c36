import { fixFile } from '../features/change-file';
import { InputError, loadFile, type Document } from '../features/document';
import { languageOf } from '../formats/registry';
import { isFolder } from '../workspace/file-system';
import { walk } from '../workspace/walk';
import { Workspace } from '../workspace/workspace';
import { reporterFor } from './check-output';
import { complain, EXIT, surroundingsOf, type Host, type Options } from './host';

const PROGRESS_AFTER_MS = 500;
const PROGRESS_EVERY_MS = 100;
const CLEAR_LINE = '\r\x1b[K';

interface Input {
  /** As the user would write it. */
  readonly shown: string;
  readonly path: string;
  readonly tool?: string;
}

function inputsOf(
  host: Host,
  operands: readonly string[],
  { tool }: Options,
  refuse: (message: string) => void,
): Input[] {
  const { system } = host;
  // Logs are checked only when named, since old ones lie around in every game folder.
  const wanted = (name: string): boolean => {
    const language = languageOf(name);
    return language !== undefined && !language.outputOf && language.id === (tool ?? language.id);
  };
  const inputs = operands.flatMap((operand): Input[] => {
    if (!isFolder(system, operand)) return [{ shown: operand, path: system.paths.resolve(operand), tool }];
    const { files, unreadable } = walk(system, operand, wanted);
    for (const { path, reason } of unreadable) refuse(`${path} cannot be read: ${reason}.`);
    if (files.length === 0) complain(host, `${operand} holds no file that Compat Config knows.`);
    return files.map((shown) => ({ shown, path: system.paths.resolve(shown) }));
  });
  return [...new Map(inputs.map((input) => [input.path, input])).values()];
}

/** Calls `step` for each item, with a count on the terminal once that takes long. */
function withProgress<T>(host: Host, verb: string, items: readonly T[], step: (item: T) => void): void {
  let next = Date.now() + PROGRESS_AFTER_MS;
  let shown = false;
  items.forEach((item, index) => {
    if (Date.now() >= next && host.showsProgress()) {
      host.warn(`${CLEAR_LINE}${verb} file ${index + 1} of ${items.length}`);
      [shown, next] = [true, Date.now() + PROGRESS_EVERY_MS];
    }
    step(item);
  });
  if (shown) host.warn(CLEAR_LINE);
}

export function check(host: Host, operands: readonly string[], options: Options): number {
  const workspace = new Workspace(host.system);
  const surroundings = surroundingsOf(host, options, workspace);
  const refusals = new Set<string>();
  const inputs = inputsOf(host, operands, options, (message) => refusals.add(message));

  let lastFolder = '';
  const forEachDocument = (verb: string, use: (document: Document, input: Input) => void): void =>
    withProgress(host, verb, inputs, (input) => {
      // Keeps memory flat over a large tree.
      const folder = host.system.paths.dirname(input.path);
      if (folder !== lastFolder) workspace.release('command');
      lastFolder = folder;
      try {
        use(loadFile(input.path, surroundings, input.tool), input);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        refusals.add(error.message);
      }
    });

  // All files are fixed first, because one file's lines decide what is said about another's.
  const fixes = new Map<Input, readonly string[]>();
  if (options.fix) {
    forEachDocument('Fixing', (document, input) => {
      fixes.set(input, fixFile(host.system, document));
      if (fixes.get(input)?.length) workspace.forget(input.path);
    });
  }
  const reporter = reporterFor(options.format, host);
  forEachDocument('Checking', (document, input) => reporter.add(input.shown, document, fixes.get(input)));
  const errors = reporter.finish();
  for (const message of refusals) complain(host, message);
  return refusals.size > 0 ? EXIT.badInput : errors > 0 ? EXIT.errorsFound : EXIT.ok;
}
