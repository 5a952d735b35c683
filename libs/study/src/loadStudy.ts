import { checkDefinition } from './checkDefinition';
import { definitionOf } from './file/definitionOf';
import { StudyFile } from './file/StudyFile';
import { baseName, type FileSource } from './FileSource';
import { inspectStudy, type Workload } from './inspectStudy';
import { loadRecords } from './loadRecords';
import type { Definition } from './schema/studySchema';
import type { Study } from './Study';
import { loadVariants } from './tables/loadVariants';
import { probeRanges } from './variants/probeRanges';
import { variantsOf } from './variants/sampleVariants';

interface Source {
  fileName: string;
  source: string;
}

/** Checks a study file alone, without the files that it names and without planning its variants. */
export function readDefinition({ fileName, source }: Source): Definition {
  const file = new StudyFile(fileName, source);
  try {
    const { definition, table } = definitionOf(file.content);
    // Without its table, it cannot be told which names have a meaning.
    if (!table) checkDefinition(definition);
    return definition;
  } catch (error) {
    throw file.locate(error);
  }
}

/**
 * Reads a study file and the files that it names, and checks every variant. Errors name the file, the line and the
 * cause. For a `search`, which makes up its own variants, `sampling` is ignored and there are none.
 */
export async function loadStudy({
  fileName,
  source,
  files,
  search = false,
}: Source & { files: FileSource; search?: boolean }): Promise<
  Study & { workload: Workload; warnings: string[] }
> {
  const file = new StudyFile(fileName, source);
  const warnings: string[] = [];
  const warn = (message: string): void => void warnings.push(message);
  let table: Awaited<ReturnType<typeof loadVariants>> | undefined;
  try {
    const written = definitionOf(file.content);
    if (written.table) table = await loadVariants(written.definition, written.table, files, warn);
    const { definition } = table ?? written;
    checkDefinition(definition);
    const variants = search ? probeRanges(definition) : variantsOf(definition);
    const name = definition.name ?? baseName(fileName).replace(/(.)\.[^.]*$/, '$1');
    const study = {
      name,
      source,
      definition,
      variants,
      records: await loadRecords(definition.hazard, files),
    };
    const workload = inspectStudy(study);
    return { ...study, ...(search && { variants: [] }), workload, warnings };
  } catch (error) {
    throw file.locate(table ? table.locate(error) : error);
  }
}
