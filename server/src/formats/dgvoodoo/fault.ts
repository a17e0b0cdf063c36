import type { Problem, Severity } from '../../model/problem';
import type { Cost } from './schema';

/** A problem whose message still lacks the consequence, which depends on the other copies of the file. */
export interface Fault extends Omit<Problem, 'severity' | 'message'> {
  readonly cause: string;
  readonly cost: Cost;
  /** For what is less than a warning. */
  readonly severity?: Severity;
}

export function isFatal({ cost }: Fault): boolean {
  return cost === 'file' || cost === 'crash';
}
