import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { api } from '../api/client';
import { Menu } from '../ui/Menu';

export function ExportMenu({ study }: { study: string }): ReactNode {
  const { data: formats = [] } = useQuery(
    api.studies.exportFormats.queryOptions(undefined, { staleTime: Infinity }),
  );
  return (
    <Menu label="Export">
      {formats.map((format) => (
        <a key={format} href={`/api/export?${new URLSearchParams({ study, format })}`} download>
          .{format}
        </a>
      ))}
    </Menu>
  );
}
