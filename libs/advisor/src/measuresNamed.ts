import { badInput } from '@spandrel/base';
import { didYouMean, measures, type Layout, type Measure } from '@spandrel/study';

/** What a name stands for: an output at one level, as storeyDrift@mce, or else at each level that gives it. */
export function measuresNamed(layout: Layout, name: string): Measure[] {
  const all = measures(layout);
  const found = all.filter((each) => each.name === name || each.output === name);
  if (found.length > 0) return found;
  if (layout.inputs.some((each) => each.name === name))
    throw badInput(`${name} is an input of the study; name an output.`);
  throw badInput(
    `The study has no output "${name}"${
      didYouMean(
        name,
        all.map((each) => each.name),
      ) || '.'
    }`,
  );
}
