import type { ReactNode } from 'react';
import { Card } from '../ui/Card';
import type { Catalogue } from './answers';
import { FaultsAt } from './faults';
import { FieldTree, Group } from './FieldTree';
import { isRecord, type Editing, type Path, type StudyText } from './StudyText';

/** Where a file names an analysis: as a key, as an item of a list, or as a key of an item. */
function findAnalysis(text: StudyText, name: string): { entry: Path; options: Path } | undefined {
  const written = text.get(['analyses']);
  if (isRecord(written))
    return name in written ? { entry: ['analyses', name], options: ['analyses', name] } : undefined;
  const items: unknown[] = Array.isArray(written) ? written : [];
  const i = items.findIndex((item) => item === name || (isRecord(item) && name in item));
  if (i < 0) return undefined;
  const options = ['analyses', i, name];
  return {
    entry: isRecord(items[i]) && Object.keys(items[i]).length > 1 ? options : ['analyses', i],
    options,
  };
}

export function chosenAnalyses({ analyses }: Catalogue, text: StudyText): Catalogue['analyses'] {
  return analyses.filter(({ name }) => findAnalysis(text, name));
}

export function AnalysesCard({ catalogue, text, set }: Editing & { catalogue: Catalogue }): ReactNode {
  function add(name: string): void {
    const written = text.get(['analyses']);
    if (isRecord(written)) set(['analyses', name], {});
    else set(['analyses', Array.isArray(written) ? written.length : 0], name);
  }
  return (
    <Card title="Analyses">
      <FaultsAt path={['analyses']} />
      {catalogue.analyses.map(({ name, label, needsMotion, options }) => {
        const place = findAnalysis(text, name);
        // An analysis whose last option is cleared is still chosen.
        const setOption = (path: Path, value: unknown): void =>
          place && set(place.options, text.with(path, value).get(place.options) ?? {});
        return (
          <div key={name} className="tree">
            <label className="choice">
              <input
                type="checkbox"
                checked={Boolean(place)}
                onChange={() => (place ? set(place.entry, undefined) : add(name))}
              />
              {label}
              <small>
                {name}
                {needsMotion && ', once for each record'}
              </small>
            </label>
            {place && options.length > 0 && (
              <div className="indented">
                <Group title="Options" open={false} path={place.options}>
                  <FieldTree text={text} set={setOption} fields={options} path={place.options} />
                </Group>
              </div>
            )}
          </div>
        );
      })}
    </Card>
  );
}
