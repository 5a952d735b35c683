import { useMemo, type ReactNode } from 'react';
import { LineChart, type Plot } from '../charts/LineChart';
import { colourAt, INK } from '../charts/palette';
import { atLevel } from '../results/levels';
import type { Workload } from './answers';

export function Spectra({ spectra }: Pick<Workload, 'spectra'>): ReactNode {
  const plot = useMemo((): Plot => {
    const { target, records } = spectra;
    const y = records[0]?.y.map(
      (_, i) => records.reduce((sum, record) => sum + Number(record.y[i]), 0) / records.length,
    );
    return {
      x: { label: 'Period', unit: 's' },
      y: { label: 'Sa at 5 % damping', unit: 'g' },
      xAxis: { type: 'log', min: 0.01, max: 10, splitNumber: 3 },
      lines: [
        ...(target ? [{ ...target, colour: INK, width: 2.5 }] : []),
        ...(records.length > 1
          ? [{ ...records[0], name: 'Mean', y, colour: '#8797ab', width: 2, dashed: true }]
          : []),
        ...records.map((record, i) => ({ ...record, colour: colourAt(i), width: 1 })),
      ],
    };
  }, [spectra]);
  return (
    plot.lines.length > 0 && (
      <LineChart title={atLevel('Spectra, as scaled', spectra.level)} height={240} plot={plot} />
    )
  );
}
