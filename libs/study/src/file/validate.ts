// Checks a value against a schema, and puts its faults into an engineer's words.
import { badInput, type Path } from '@spandrel/base';
import type { z } from 'zod';
import { nearest } from '../messages';

type Issue = z.core.$ZodIssue;

const KINDS: Record<string, string> = {
  number: 'a number',
  int: 'a whole number',
  string: 'text',
  boolean: 'true or false',
  array: 'a list',
  tuple: 'a list',
  object: 'a set of keys and values',
  record: 'a set of keys and values',
};

function shown(value: unknown): string {
  if (value === null || value === undefined) return 'nothing';
  if (typeof value === 'object') return Array.isArray(value) ? KINDS.array : KINDS.object;
  return typeof value === 'string' ? JSON.stringify(value.slice(0, 60)) : String(value);
}

function wording(issue: z.core.$ZodRawIssue): string | undefined {
  const found = `found ${shown(issue.input)}`;
  switch (issue.code) {
    case 'unrecognized_keys': {
      const known = Object.keys((issue.inst as z.ZodObject).shape);
      if (/(^|\.)\d+$/.test(issue.keys[0]))
        return `unknown key "${issue.keys[0]}"; if it is part of a number, write that with a decimal point`;
      return (
        `unknown key "${issue.keys[0]}"` +
        (known.length ? `; did you mean "${nearest(issue.keys[0], known)}"?` : '')
      );
    }
    case 'invalid_type':
      return `expected ${KINDS[issue.expected] ?? issue.expected}, ${found}`;
    case 'invalid_value':
      return `expected ${issue.values.length > 1 ? 'one of ' : ''}${issue.values.join(', ')}, ${found}`;
    case 'too_small':
      if (issue.origin !== 'number')
        return issue.minimum === 1 ? 'must not be empty' : `must have at least ${issue.minimum} items`;
      return `must be ${issue.inclusive ? 'at least' : 'more than'} ${issue.minimum}, ${found}`;
    case 'too_big':
      return issue.origin === 'number'
        ? `must be ${issue.inclusive ? 'at most' : 'less than'} ${issue.maximum}, ${found}`
        : `must have at most ${issue.maximum} ${issue.origin === 'string' ? 'characters' : 'items'}`;
    case 'invalid_union':
      return Array.isArray(issue.options) ? `expected one of ${issue.options.join(', ')}` : undefined;
    default:
      return undefined;
  }
}

/** How far the issues of one alternative are from what was written. */
function distance(issues: Issue[]): number {
  return issues.reduce((sum, issue) => {
    if (issue.code === 'unrecognized_keys') return sum + 2 * issue.keys.length;
    if (issue.path.length > 0) return sum + 1;
    if (issue.code === 'invalid_union')
      return sum + (issue.errors.length ? Math.min(...issue.errors.map(distance)) : 1);
    if (issue.code === 'invalid_value') return sum + (issue.message.endsWith(KINDS.object) ? 1000 : 100);
    return sum + (issue.code === 'invalid_type' ? 1000 : 1);
  }, 0);
}

/** What is wrong with one field. */
export interface Fault {
  path: Path;
  message: string;
}

function describeIssues(issues: Issue[], base: Path): Fault[] {
  // A misspelt key also leaves a required one missing, so it comes first.
  const misspelt = issues.filter(({ code }) => code === 'unrecognized_keys');
  return [...new Set([...misspelt, ...issues])].flatMap((issue) => {
    const { message } = issue;
    const path = [...base, ...(issue.path as Path)];
    if (issue.code === 'unrecognized_keys') return { path: [...path, issue.keys[0]], message };
    if (issue.code !== 'invalid_union' || issue.errors.length === 0) return { path, message };
    return describeIssues(
      issue.errors.reduce((best, next) => (distance(next) < distance(best) ? next : best)),
      path,
    );
  });
}

/** Throws the first fault, with all of them as its `faults`. */
export function validate<T>(schema: z.ZodType<T>, value: unknown, base: Path = []): T {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  // Asking for our own wording slows a check, so it is done only for one that has failed.
  const { issues } = schema.safeParse(value, { error: wording }).error ?? result.error;
  const faults = describeIssues(issues, base);
  throw Object.assign(badInput(faults[0].message, faults[0].path), { faults });
}
