import type { Registry } from '@spandrel/analyses';
import { createScreen } from '@spandrel/learning';
import { readStoredDefinition, type Queries, type StoredStudy } from '@spandrel/store';
import type { Values } from '@spandrel/study';

/** Why a design is inadmissible, if a study's checks or its quick analyses can tell. */
export async function screenDesign(
  db: Queries,
  study: StoredStudy,
  values: Values,
  registry: Registry,
): Promise<string | undefined> {
  if (study.layout.analyses.some(({ name }) => !registry.find(name))) return undefined;
  // The filter chooses what to study, and says nothing against a design.
  const screen = createScreen({ ...(await readStoredDefinition(db, study.id)), filter: [], registry });
  return screen(values).find(({ status }) => status === 'inadmissible')?.reason;
}
