// Finds the faults that lie behind a study file's first, so that a form can show them all at once.
import type { Registry } from '@spandrel/analyses';
import { isSpandrelError, type Path } from '@spandrel/base';
import { isMap } from '../variants/withField';
import { parseDefinition } from './parseDefinition';
import type { Fault } from './validate';

const MOST_ROUNDS = 20;
const MOST_FAULTS = 50;

/** The fields that an error is about. */
export function faultsIn(error: unknown): Fault[] {
  if (!isSpandrelError(error) || !error.path) return [];
  const { faults = [{ path: error.path, message: error.message }] } = error as { faults?: Fault[] };
  return faults.slice(0, MOST_FAULTS);
}

function isWithin(inner: Path, outer: Path): boolean {
  return `${inner.join('.')}.`.startsWith(`${outer.join('.')}.`);
}

/** A copy without one field. */
function without(node: unknown, [key, ...rest]: Path): unknown {
  if (Array.isArray(node)) return node.map((item, i) => (i === key ? without(item, rest) : item));
  if (!isMap(node)) return node;
  return Object.fromEntries(
    Object.entries(node).flatMap(([name, value]) => {
      if (name !== key) return [[name, value]];
      return rest.length ? [[name, without(value, rest)]] : [];
    }),
  );
}

/** Takes out each faulty field in turn and parses the rest. What is wrong only for want of such a field is not listed. */
export function listFaults(registry: Registry, content: unknown): Fault[] {
  const faults: Fault[] = [];
  const removed: Path[] = [];
  for (let round = 0; round < MOST_ROUNDS; round++) {
    try {
      parseDefinition(registry, removed.reduce(without, content));
      break;
    } catch (error) {
      const fresh = faultsIn(error).filter(
        ({ path }) => !removed.some((gone) => isWithin(path, gone) || isWithin(gone, path)),
      );
      faults.push(...fresh);
      // The schema reports all of its faults together.
      if (fresh.length === 0 || 'faults' in (error as object)) break;
      // An item goes with its list, so that no other changes its position.
      const { path } = fresh[0];
      removed.push(path.slice(0, path.findLastIndex((key) => typeof key === 'string') + 1));
    }
  }
  return faults;
}
