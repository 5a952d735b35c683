import { badInput } from '@spandrel/base';
import picomatch from 'picomatch/posix';

const MOST_WAYS = 1e9;

export function baseName(path: string): string {
  return path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
}

export function isZipName(path: string): boolean {
  return /\.zip$/i.test(path);
}

/** Whether a path may stand for several files. */
export function isPattern(path: string): boolean {
  return /[*?]/.test(path) || isZipName(path);
}

/** Only * and ? are wild in a study's patterns, since brackets are common in the names of files. */
export function asGlob(pattern: string): string {
  return pattern.replace(/[()[\]{}!|+@"]/g, '\\$&');
}

/** Whether a file's name fits a pattern, in any letter case. */
export function fitsPattern(name: string, pattern: string): boolean {
  if (!/[*?]/.test(pattern)) return name.toLowerCase() === pattern.toLowerCase();
  // Matching may try every way of placing the stars.
  const stars = pattern.match(/\*+/g) ?? [];
  if (stars.reduce((ways, _, i) => (ways * (name.length + i)) / (i + 1), 1) > MOST_WAYS)
    throw badInput(`${pattern}: it has too many * to be matched with a name as long as ${name}`);
  return picomatch.isMatch(name, asGlob(pattern.replace(/\*+/g, '*')), { nocase: true, dot: true });
}
