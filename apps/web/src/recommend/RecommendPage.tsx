'use client';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { api } from '../api/client';
import { Loaded } from '../ui/Notice';
import { PageHead } from '../ui/PageHead';
import { StudyChoice, WithStudy } from '../ui/WithStudy';
import { Captioned } from '../view/Caption';
import { changeView, named, useView } from '../view/useView';
import { Calibration } from './Calibration';
import { OutputChoice } from './OutputChoice';
import { Prediction } from './Prediction';
import { Search } from './Search';
import { Sensitivity } from './Sensitivity';

const PARTS = [
  { name: 'search', label: 'Search', Part: Search },
  { name: 'prediction', label: 'Prediction', Part: Prediction, learns: true },
  { name: 'sensitivity', label: 'Sensitivity', Part: Sensitivity, learns: true },
  { name: 'calibration', label: 'Rule calibration', Part: Calibration },
];

function Recommend({ study }: { study: string }): ReactNode {
  const { Part, name: shown, learns } = named(PARTS, useView().get('part'), PARTS[0]);
  const layout = useQuery(api.studies.layout.queryOptions({ study }));
  return (
    <Captioned subject={study}>
      <PageHead title="Recommend">
        {learns && layout.data && <OutputChoice layout={layout.data} />}
        <span className="segments">
          {PARTS.map(({ name, label }) => (
            <button key={name} aria-pressed={name === shown} onClick={() => changeView({ part: name })}>
              {label}
            </button>
          ))}
        </span>
        <StudyChoice page="recommend" study={study} />
      </PageHead>
      <Loaded query={layout} what="the study">
        {(layout) => <Part study={study} layout={layout} />}
      </Loaded>
    </Captioned>
  );
}

export function RecommendPage(): ReactNode {
  return <WithStudy>{(study) => <Recommend study={study} />}</WithStudy>;
}
