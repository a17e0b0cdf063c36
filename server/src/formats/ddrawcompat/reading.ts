import { isUnreadable, type Source } from '../../model/files';
import type { Context } from '../../model/format';
import { indexAt } from '../../model/lines';
import { evaluate, historyOf, type Evaluation } from './evaluation';
import { readFile, type ConfigFile } from './file';
import type { Line } from './line';
import { releaseComment } from './release';
import { siteOf, type Site } from './site';

/** A document within the evaluation of its game. */
export interface Reading extends Evaluation {
  readonly game: Site;
  readonly file: ConfigFile;
}

export function read(source: Source, context: Context): Reading {
  const site = siteOf(source.path, context);
  const evaluation = evaluate(site, { source, layer: source.absent ? undefined : site.ownLayer }, context);
  const asLayer = evaluation.layers.find(({ layer }) => layer === site.ownLayer)?.file;
  const file = asLayer && !isUnreadable(asLayer) ? asLayer : readFile(source, evaluation.dialect);
  return { ...evaluation, game: site, file };
}

/** After an edit that leaves the release comment alone, only the document itself needs reading. */
export function reread(earlier: Reading, source: Source): Reading | undefined {
  const comment = releaseComment(source);
  if (comment?.text !== releaseComment(earlier.file.source)?.text) return undefined;
  const file = readFile(source, earlier.dialect, earlier.file.lines);
  const layers = earlier.layers.map((layer) => (layer.file === earlier.file ? { ...layer, file } : layer));
  const release = earlier.release.comment ? { ...earlier.release, comment } : earlier.release;
  return { ...earlier, release, file, layers, history: historyOf(layers) };
}

export function lineUnder({ file: { lines } }: Reading, offset: number): Line | undefined {
  const line = lines[indexAt(lines, offset)];
  return line && line.start <= offset && offset <= line.end ? line : undefined;
}
