/** The first character of a text that the database cannot hold, a NUL or half of a surrogate pair, and what to say of it. */
export function findUnstorable(text: string): { at: number; cause: string } | undefined {
  const at = text.search(/[\0\p{Surrogate}]/u);
  if (at < 0) return undefined;
  const code = text.charCodeAt(at);
  const what = code ? `half of a surrogate pair (U+${code.toString(16).toUpperCase()})` : 'a NUL character';
  return { at, cause: `it holds ${what}, which cannot be stored; remove it` };
}
