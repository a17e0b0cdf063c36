import { isUnreadable, type Source } from '../../model/files';
import type { Context } from '../../model/format';
import { indexAt } from '../../model/lines';
import { evaluate, type Evaluation } from './evaluation';
import { readFile, type ConfigFile } from './file';
import type { Line } from './line';
import { siteOf, type Site } from './site';

/** A document within the evaluation of its game. */
export interface Reading extends Evaluation {
  readonly game: Site;
  readonly file: ConfigFile;
  /** The document's lines that reach the tool. */
  readonly applied: ReadonlySet<Line>;
}

export function read(source: Source, context: Context): Reading {
  const site = siteOf(source.path, context);
  // A game folder is asked about through a file that need not exist.
  const absent = source.path !== undefined && source.text === '' && isUnreadable(context.files.read(source.path));
  const evaluation = evaluate(site, { source, layer: absent ? undefined : site.ownLayer }, context);
  const asLayer = evaluation.layers.find(({ layer }) => layer === site.ownLayer)?.file;
  const file = asLayer && !isUnreadable(asLayer) ? asLayer : readFile(source, evaluation.dialect);
  return { ...evaluation, game: site, file, applied: new Set(file === asLayer ? file.assignments : []) };
}

export function lineAt({ file: { lines } }: Reading, offset: number): Line | undefined {
  const line = lines[indexAt(lines, offset)];
  return line && line.start <= offset && offset <= line.end ? line : undefined;
}
