import { useEffect, useState } from 'react';
import { useStore } from '../state/Store';
import { serverAway } from './connection';

export interface Latest<T> {
  /** The last good answer, which may be to an earlier question. */
  data?: T;
  error?: Error;
  /** Whether the answer, or the error, is to the question as it now stands. */
  current: boolean;
}

/** Asks again whenever a question changes, but one question at a time, so that typing cannot pile up work. */
export function useLatest<Question, T>(
  question: Question,
  ask: (question: Question) => Promise<T>,
): Latest<T> {
  const [state, setState] = useState<{ asked?: Question; busy?: boolean; data?: T; error?: Error }>({});
  const away = useStore(serverAway);
  useEffect(() => {
    if (!away) setState((state) => (state.asked ? { ...state, asked: undefined } : state));
  }, [away]);
  useEffect(() => {
    if (state.busy || state.asked === question) return;
    setState({ ...state, busy: true });
    ask(question).then(
      (data) => setState({ asked: question, data }),
      (error) => setState({ asked: question, data: state.data, error }),
    );
  }, [question, state]);
  return { data: state.data, error: state.error, current: state.asked === question };
}
