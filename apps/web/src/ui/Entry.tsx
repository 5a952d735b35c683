import { useState, type ComponentProps, type ReactNode } from 'react';

/** A text box that reports each keystroke, and keeps what was typed for as long as it has the focus. */
export function Entry({
  value,
  onText,
  ...input
}: { value: string; onText(text: string): void } & ComponentProps<'input'>): ReactNode {
  const [typed, setTyped] = useState<string>();
  return (
    <input
      {...input}
      autoComplete="off"
      spellCheck={false}
      value={typed ?? value}
      onChange={({ target }) => {
        setTyped(target.value);
        onText(target.value);
      }}
      onBlur={() => setTyped(undefined)}
    />
  );
}

/** Nothing for an empty box. What is not yet a number is not reported. */
export function NumberEntry({
  value,
  onNumber,
  ...input
}: { value?: number; onNumber(value?: number): void } & Omit<ComponentProps<'input'>, 'value'>): ReactNode {
  return (
    <Entry
      {...input}
      className="short"
      inputMode="decimal"
      pattern="\s*[\-+]?(\d+\.?\d*|\.\d+)([eE][\-+]?\d+)?\s*"
      value={String(value ?? '')}
      onText={(text) => {
        if (!text.trim()) onNumber(undefined);
        else if (Number.isFinite(Number(text))) onNumber(Number(text));
      }}
    />
  );
}
