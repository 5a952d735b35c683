import { builtIns, type Registry } from '@spandrel/analyses';
import { loadStudy, uploadedFiles } from '@spandrel/study';

/** A record of 3 s at 0.02 s, in g, as the text of a file. */
export function pulse(peak = 0.3, period = 1.5): string {
  return Array.from({ length: 150 }, (_, i) =>
    (peak * Math.sin((2 * Math.PI * 0.02 * i) / period)).toFixed(6),
  ).join('\n');
}

/** How a study names such a file. */
export function pulseEntry(file: string): object {
  return { file, dt: 0.02, unit: 'g' };
}

/** Loads a study that is given as an object or as text, with the files that it names. */
export function studyFrom(
  content: object | string,
  files: Record<string, string> = {},
  registry: Registry = builtIns,
): ReturnType<typeof loadStudy> {
  const uploads = new Map(
    Object.entries(files).map(([name, text]) => [name, new TextEncoder().encode(text)]),
  );
  const source = typeof content === 'string' ? content : JSON.stringify(content, null, 1);
  return loadStudy({ fileName: 's.yaml', source, registry, files: uploadedFiles(uploads) });
}
