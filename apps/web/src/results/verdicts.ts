import type { Verdict as Judged, Layout } from '@spandrel/study';
import { BLUE, FAILED, ORANGE, SKY } from '../charts/palette';

/** What ended well, and was held to no limit, is merely `ok`. */
export type Verdict = Judged | 'ok';

/** In the order in which they are listed. White text can be read on those that are `dark`. */
export const VERDICTS: Record<Verdict, { label: string; colour: string; dark?: true }> = {
  meets: { label: 'Meets limits', colour: BLUE, dark: true },
  ok: { label: 'OK', colour: SKY },
  exceeds: { label: 'Outside limits', colour: ORANGE },
  pending: { label: 'Pending', colour: '#a9b2be' },
  inadmissible: { label: 'Inadmissible', colour: '#cc79a7' },
  collapsed: { label: 'Collapsed', colour: FAILED, dark: true },
  'not-converged': { label: 'Not converged', colour: '#6b6b6b', dark: true },
  error: { label: 'Error', colour: '#000000', dark: true },
};

export const ALL_VERDICTS = Object.keys(VERDICTS) as Verdict[];

export function verdictIn({ limits }: Layout, verdict: Judged): Verdict {
  return verdict === 'meets' && limits.length === 0 ? 'ok' : verdict;
}

export function isAcceptable(verdict: Verdict): boolean {
  return verdict === 'meets' || verdict === 'ok';
}

export function isFailure(verdict: Verdict): boolean {
  return !isAcceptable(verdict) && verdict !== 'exceeds' && verdict !== 'pending';
}
