// What makes a comparison of several studies unfair.
import type { Answers } from '../api/client';
import type { Results } from '../results/Results';

type Hazard = Answers['studies']['hazard'];

/** Each warning, after the part that it compares. */
function warnings<T>(studies: T[], parts: [(study: T) => unknown, string][]): string[] {
  return parts.flatMap(([part, warning]) =>
    new Set(studies.map((study) => JSON.stringify(part(study)))).size > 1 ? warning : [],
  );
}

function sortedSet(values: unknown[]): string[] {
  return [...new Set(values.map((value) => JSON.stringify(value)))].sort();
}

export function studyDifferences(studies: Results[]): string[] {
  return warnings(studies, [
    [({ layout }) => layout.limits, 'These studies set different limits. Each is judged by its own.'],
    [({ layout }) => layout.levels, 'These studies have different levels of hazard.'],
    [
      ({ columns }) =>
        columns.find(({ name, group }) => name === 'scale' && group === 'Inputs')?.extent ?? [1, 1],
      'These studies vary the records’ scale differently.',
    ],
  ]);
}

export function hazardDifferences(hazards: Hazard[]): string[] {
  const shaken = hazards.filter(({ records }) => records.length > 0);
  return [
    ...warnings(hazards, [
      [({ levels }) => levels.map(({ spectrum }) => spectrum), 'These studies have different spectra.'],
      [
        ({ records }) => sortedSet(records.map(({ level, hash }) => [level, hash])),
        'These studies use different records.',
      ],
    ]),
    ...warnings(shaken, [
      [
        ({ levels }) => levels.map(({ scaling }) => scaling),
        'These studies scale their records by different methods.',
      ],
      [
        // Where the records differ, only the factors themselves can be compared.
        ({ records }) =>
          sortedSet(
            records.map(({ hash, scale }) => [
              shaken.every((other) => other.records.some((each) => each.hash === hash)) && hash,
              scale,
            ]),
          ),
        'These studies put different factors on their records.',
      ],
    ]),
  ];
}
