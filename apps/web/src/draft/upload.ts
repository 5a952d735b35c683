import { client, fetchRoute, type Answers } from '../api/client';

export interface Upload {
  name: string;
  id: string;
}

export interface SortedUpload extends Upload {
  kind: Answers['drafts']['kind'];
}

export async function upload(file: File): Promise<Upload> {
  const request = { method: 'POST', headers: { 'content-type': 'application/octet-stream' }, body: file };
  const response = await fetchRoute('/api/uploads', request).catch(({ message }: Error) => {
    throw new Error(`${file.name}: ${message}`);
  });
  return { name: file.name, id: (await response.json()).id };
}

/** Uploads files and finds what each holds. One that fails leaves the others as they are. */
export async function uploadAll(files: File[]): Promise<{ uploads: SortedUpload[]; faults: string[] }> {
  const endings = await Promise.allSettled(
    files.map(async (file) => {
      const sent = await upload(file);
      return { ...sent, kind: await client.drafts.kind.query(sent) };
    }),
  );
  return {
    uploads: endings.flatMap((ending) => (ending.status === 'fulfilled' ? ending.value : [])),
    faults: endings.flatMap((ending) => (ending.status === 'rejected' ? ending.reason.message : [])),
  };
}

/** A name like the given one that no upload has: a-2.txt for a.txt. */
export function freeName(name: string, taken: Upload[]): string {
  for (let copy = 2; ; copy++) {
    const next = name.replace(/(\.[^.]*)?$/, `-${copy}$1`);
    if (taken.every((upload) => upload.name !== next)) return next;
  }
}
