import type { Problem, Related, Severity } from '../../model/problem';
import { adviceOn } from './advice';
import { COPY_NAMES, type Evaluation } from './evaluation';
import type { Fault } from './fault';
import { folderFaults } from './folder-faults';
import type { Cost } from './schema';

/** dgVoodoo logs an error for a lost key too, so the message tells it from a lost file. */
const SEVERITIES: Readonly<Record<Cost, Severity>> = {
  crash: 'error',
  file: 'error',
  key: 'error',
  nothing: 'warning',
};

export function problemsOf(evaluation: Evaluation): Problem[] {
  const { own, search } = evaluation;
  const fallback = own.rejection && evaluation.fallback;
  const instead = fallback ? COPY_NAMES[fallback.layer] : 'its defaults';
  const consequences: Partial<Record<Cost, string>> = {
    crash: ' This crashes dgVoodoo as it reads the whole file, and the game with it.',
    file: ` dgVoodoo ignores the whole file and uses ${instead}.`,
  };
  const replacement: Related[] = fallback ? [{ path: fallback.path, message: 'The copy that is used instead' }] : [];
  const problemOf = ({ span, code, cause, cost, severity, faded, related, fixes }: Fault): Problem => ({
    span,
    code,
    severity: severity ?? SEVERITIES[cost],
    message: cause + (consequences[cost] ?? ''),
    faded,
    related: cost === 'file' && fallback ? replacement.concat(related ?? []) : related,
    fixes,
  });
  if (!own.reading) return own.faults.map(problemOf);
  const { dlls } = search.installation;
  const glideOnly = dlls.length > 0 && dlls.every(({ glide }) => glide);
  return own.faults.concat(adviceOn(own.reading, glideOnly), folderFaults(evaluation)).map(problemOf);
}
