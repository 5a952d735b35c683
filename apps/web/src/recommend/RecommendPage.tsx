'use client';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { api } from '../api/client';
import { Loaded } from '../ui/Notice';
import { PageHead } from '../ui/PageHead';
import { StudyChoice, WithStudy } from '../ui/WithStudy';
import { changeView, named, useView } from '../view/useView';
import { Calibration } from './Calibration';
import { Prediction } from './Prediction';
import { Search } from './Search';
import { Sensitivity } from './Sensitivity';

const PARTS = [
  { name: 'search', label: 'Search', Part: Search },
  { name: 'prediction', label: 'Prediction', Part: Prediction },
  { name: 'sensitivity', label: 'Sensitivity', Part: Sensitivity },
  { name: 'calibration', label: 'Rule calibration', Part: Calibration },
];

function Recommend({ study }: { study: string }): ReactNode {
  const { Part, name: shown } = named(PARTS, useView().get('part'), PARTS[0]);
  return (
    <>
      <PageHead title="Recommend">
        <span className="segments">
          {PARTS.map(({ name, label }) => (
            <button key={name} aria-pressed={name === shown} onClick={() => changeView({ part: name })}>
              {label}
            </button>
          ))}
        </span>
        <StudyChoice page="recommend" study={study} />
      </PageHead>
      <Loaded query={useQuery(api.studies.layout.queryOptions({ study }, { gcTime: 0 }))} what="the study">
        {(layout) => <Part study={study} layout={layout} />}
      </Loaded>
    </>
  );
}

export function RecommendPage(): ReactNode {
  return <WithStudy>{(study) => <Recommend study={study} />}</WithStudy>;
}
