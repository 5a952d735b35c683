import { badInput, located } from '@spandrel/base';
import type { Definition } from '../schema/studySchema';
import type { Values } from '../Study';
import { inVariant } from '../variants/inVariant';
import { cachedExpression } from './cachedExpression';
import { createScope } from './scope';

/** Whether a variant passes the study's filter. It need not be a possible design. */
export function admits(definition: Definition, values: Values): boolean {
  if (definition.filter.length === 0) return true;
  return inVariant(definition, values, () => {
    const scope = createScope(definition, values);
    return definition.filter.every((text, i) =>
      located({ path: ['filter', i] }, () => {
        const verdict = cachedExpression(text).evaluate(scope);
        if (typeof verdict !== 'boolean')
          throw badInput(`"${text}" is not a condition, such as beam.depth < 2`);
        return verdict;
      }),
    );
  });
}
