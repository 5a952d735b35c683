import { designKey, Space } from '@spandrel/learning';
import { motionHash, readStoredDefinition, studyIds, variantValues, type Queries } from '@spandrel/store';
import { admits, buildLayout, createScope, planVariant, type Study, type Values } from '@spandrel/study';
import type { Design } from './lookUp';
import { unlessRefused } from './unlessRefused';

/**
 * The variants of stored studies under the same motions that fall within a study's ranges, by the id of the first
 * study that has each. They are only candidates: a result is reused only if it has the address that this study would give it.
 */
export async function storedDesigns(
  db: Queries,
  study: Study,
  firstId?: number,
): Promise<Map<number, Design[]>> {
  const space = new Space(study.definition);
  const names = buildLayout(study).inputs.map(({ name }) => name);
  const motions = study.cases.map(({ motion }) => motionHash(motion));
  const ids = (await studyIds(db, motions)).sort((a, b) => Number(b === firstId) - Number(a === firstId));
  const seen = new Set<string>();
  const found = new Map<number, Design[]>();
  for (const id of ids) {
    const definition = { ...(await readStoredDefinition(db, id)), registry: study.definition.registry };
    const designOf = (theirs: Values): Design | undefined => {
      // A field that the other study did not vary has the value that its design gave it.
      const scope = names.every((name) => name in theirs) ? undefined : createScope(definition, theirs);
      const given = Object.fromEntries(names.map((name) => [name, theirs[name] ?? scope?.(name)])) as Values;
      // Stored values have their expressions worked out.
      const workedOut = (name: string, text: string): unknown =>
        unlessRefused(() => createScope(study.definition, { ...given, [name]: text })(name));
      const point = space.pointOf(
        given,
        (name, written) =>
          written === given[name] ||
          (typeof written === 'string' &&
            typeof given[name] === 'number' &&
            workedOut(name, written) === given[name]),
      );
      if (!point) return undefined;
      // A point rounds a range's value, which must stay as it was run.
      const exact = Object.entries(space.at(point)).map(([name, value]) => [
        name,
        typeof value === 'number' ? given[name] : value,
      ]);
      const values: Values = Object.fromEntries(exact);
      if (seen.has(designKey(values)) || !admits(study.definition, values)) return undefined;
      seen.add(designKey(values));
      planVariant(study, values);
      return { values, point };
    };
    const variants = await variantValues(db, id);
    found.set(
      id,
      variants.flatMap((theirs) => unlessRefused(() => designOf(theirs)) ?? []),
    );
  }
  return found;
}
