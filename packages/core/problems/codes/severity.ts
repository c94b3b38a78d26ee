export type Severity = 'error' | 'warn';

/** A problem code's default severity, with its two sentences in the reference. */
export interface CodeInfo {
  severity: Severity;
  meaning: string;
  remedy: string;
}

export const error = (meaning: string, remedy: string): CodeInfo => ({ severity: 'error', meaning, remedy });
export const warn = (meaning: string, remedy: string): CodeInfo => ({ severity: 'warn', meaning, remedy });
