import { useEffect, useId, useRef, useState, type ComponentProps, type ReactNode } from 'react';
import { Store, useStore } from '../state/Store';
import { readNumber, type NumberKind, type Reading } from '../text/readTyped';

const openQuestions = new Store(0);

/** Whether some box holds what could not be read. Nothing is to be started until that is settled. */
export function useUnreadBox(): boolean {
  return useStore(openQuestions) > 0;
}

interface Props<T> extends Omit<ComponentProps<'input'>, 'value'> {
  value: string;
  read(text: string): Reading<T>;
  onRead(reading: Reading<T>): void;
  /** What the server finds wrong with it. */
  faults?: string[];
  /** Its owner cannot hold text that is no value, so the box keeps that until it is settled. */
  keepsUnread?: boolean;
}

/** The one text box. It reports each keystroke, and shows under itself any question or fault. */
export function Entry<T>({ value, read, onRead, faults = [], keepsUnread, ...input }: Props<T>): ReactNode {
  const [typed, setTyped] = useState<string>();
  const [box, id] = [useRef<HTMLInputElement>(null), useId()];
  const { question } = read(typed ?? value);
  const asking = question !== undefined;
  useEffect(() => {
    if (!asking) return undefined;
    openQuestions.set(openQuestions.get() + 1);
    return () => openQuestions.set(openQuestions.get() - 1);
  }, [asking]);
  function type(text: string): void {
    setTyped(text);
    onRead(read(text));
  }
  const message = question?.text ?? faults.join(' ');
  return (
    <span className="entry">
      <input
        {...input}
        ref={box}
        autoComplete="off"
        spellCheck={false}
        aria-invalid={Boolean(message)}
        aria-describedby={message ? id : undefined}
        value={typed ?? value}
        onChange={({ target }) => type(target.value)}
        onBlur={() => (asking && keepsUnread) || setTyped(undefined)}
      />
      {message && (
        <span id={id} className="message" role="alert">
          {message}
          {question?.answers.map((answer) => (
            <button
              key={answer}
              type="button"
              onClick={() => {
                box.current?.focus();
                type(answer);
              }}
            >
              {answer}
            </button>
          ))}
        </span>
      )}
    </span>
  );
}

/** It reports nothing for an empty box, and for one that cannot be read. */
export function NumberEntry({
  value,
  onNumber,
  kind,
  ...input
}: { value?: number; onNumber(value?: number): void; kind?: NumberKind } & Omit<
  ComponentProps<'input'>,
  'value'
>): ReactNode {
  return (
    <Entry
      {...input}
      keepsUnread
      className="short"
      inputMode="decimal"
      value={String(value ?? '')}
      read={(text) => readNumber(text, kind)}
      onRead={({ value }) => onNumber(value)}
    />
  );
}
