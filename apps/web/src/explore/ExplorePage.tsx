'use client';
import { useQuery } from '@tanstack/react-query';
import { useMemo, type ReactNode } from 'react';
import type { Results } from '../results/Results';
import { resultsQuery } from '../results/resultsQuery';
import { ExportMenu } from '../studies/ExportMenu';
import { Loaded } from '../ui/Notice';
import { PageHead } from '../ui/PageHead';
import { StudyChoice, WithStudy } from '../ui/WithStudy';
import { Captioned } from '../view/Caption';
import { useView } from '../view/useView';
import { Failures } from './Failures';
import { Filters } from './Filters';
import { HeatMap } from './HeatMap';
import { Parallel } from './Parallel';
import { Scatter } from './Scatter';
import { describeSelection, linkedBy, parseSelection } from './selection';
import { VariantTable } from './VariantTable';

function Views({ results }: { results: Results }): ReactNode {
  const view = useView();
  const current = parseSelection(view, results.columns);
  const key = JSON.stringify([
    current.verdicts,
    current.ranges.map(({ column, min, max }) => [column.name, min, max]),
  ]);
  const linked = useMemo(() => linkedBy(results, current), [results, key]);
  const axes = view.getAll('column').join();
  const columns = useMemo(() => {
    const chosen = results.columns.filter(({ name }) => axes.split(',').includes(name));
    return chosen.length ? chosen : [...results.inputs, ...results.leading.slice(0, 5)];
  }, [results, axes]);
  return (
    <Captioned subject={results.study} details={describeSelection(current)}>
      <Filters {...linked} />
      <div className="two">
        <Scatter {...linked} />
        <HeatMap {...linked} />
      </div>
      <Parallel {...linked} columns={columns} />
      <Failures {...linked} />
      <VariantTable {...linked} columns={columns} />
    </Captioned>
  );
}

function Explore({ study }: { study: string }): ReactNode {
  return (
    <>
      <PageHead title="Explore">
        <StudyChoice page="explore" study={study} />
        <ExportMenu study={study} />
      </PageHead>
      <Loaded query={useQuery(resultsQuery(study))} what="the results">
        {(results) => <Views results={results} />}
      </Loaded>
    </>
  );
}

export function ExplorePage(): ReactNode {
  return <WithStudy>{(study) => <Explore study={study} />}</WithStudy>;
}
