import type { ReactNode } from 'react';
import { Card } from '../ui/Card';
import { Entry } from '../ui/Entry';
import { Fault, Notice } from '../ui/Notice';
import { AnalysesCard, chosenAnalyses } from './AnalysesCard';
import type { Catalogue, Estimate } from './answers';
import { FieldTree } from './FieldTree';
import { HazardCard } from './HazardCard';
import { LevelsCard } from './LevelsCard';
import { LimitsEditor } from './LimitsEditor';
import { levelNames } from './records';
import { boxText, isRecord, type Editing } from './StudyText';
import type { Upload } from './upload';
import { VaryCard } from './VaryCard';

const SHOWN = ['$schema', 'name', 'design', 'vary', 'sampling', 'hazard', 'analyses', 'limits'];

interface Props extends Editing {
  catalogue: Catalogue;
  estimate?: Estimate;
  /** The chart that goes under the hazard. */
  spectra: ReactNode;
  files: Upload[];
  kept: string[];
  onUploads(uploads: Upload[]): void;
}

export function Form({ catalogue, estimate, spectra, files, kept, onUploads, ...editing }: Props): ReactNode {
  const { text, set } = editing;
  if (text.fault)
    return (
      <Notice title="The form cannot show this file">
        <Fault error={{ message: text.fault }} />
        <p>Correct it under “Study file”.</p>
      </Notice>
    );
  const implied = new Map(estimate?.design.map(({ name, value }) => [`design.${name}`, value]));
  const limits = text.get(['limits']);
  const outputs = [
    ...chosenAnalyses(catalogue, text).flatMap(({ label, outputs }) =>
      outputs.map((output) => ({ ...output, group: label })),
    ),
    ...(estimate?.outputs.filter(({ expression }) => expression) ?? []),
  ];
  const hidden = Object.keys(text.get([]) as object).filter((key) => !SHOWN.includes(key));
  return (
    <div className="stack">
      <Card
        title="Building"
        note="An empty box takes the value shown in italics. Units and expressions work too: 750 mm, span / 2."
      >
        <div className="fields">
          <label>
            <span>Name of the study</span>
            <Entry
              value={boxText(text.get(['name']))}
              placeholder={estimate?.name}
              onText={(name) => set(['name'], name || undefined)}
            />
          </label>
        </div>
        <FieldTree {...editing} fields={catalogue.design} path={['design']} implied={implied} />
      </Card>
      <VaryCard {...editing} catalogue={catalogue} implied={implied} />
      <HazardCard {...editing} catalogue={catalogue} files={files} kept={kept} onUploads={onUploads} />
      <LevelsCard {...editing} catalogue={catalogue} files={files} kept={kept} />
      {spectra}
      <AnalysesCard {...editing} catalogue={catalogue} />
      <Card title="Limits">
        <LimitsEditor
          limits={isRecord(limits) ? limits : {}}
          outputs={outputs}
          levels={levelNames(text)}
          onChange={(output, written) => set(['limits', output], written)}
        />
      </Card>
      {hidden.length > 0 && (
        <p className="caution">
          The study file also sets {hidden.join(', ')}, which the form keeps but does not show.
        </p>
      )}
    </div>
  );
}
