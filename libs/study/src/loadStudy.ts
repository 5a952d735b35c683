import { checkDefinition } from './checkDefinition';
import { StudyFile } from './file/StudyFile';
import { validate } from './file/validate';
import { inspectStudy, type Workload } from './inspectStudy';
import { baseName, loadRecords, type FileSource } from './loadRecords';
import { definitionOf, studySchema } from './schema/studySchema';
import type { Study } from './Study';
import { sampleVariants } from './variants/sampleVariants';

/** Reads a study file and its records, and checks every variant. Errors name the file, the line and the cause. */
export async function loadStudy({
  fileName,
  source,
  files,
}: {
  fileName: string;
  source: string;
  files: FileSource;
}): Promise<Study & { workload: Workload }> {
  const file = new StudyFile(fileName, source);
  try {
    const definition = definitionOf(
      validate(studySchema, file.content),
      file.content as Parameters<typeof definitionOf>[1],
    );
    const variants = sampleVariants(definition);
    checkDefinition(definition);
    const name = definition.name ?? baseName(fileName).replace(/(.)\.[^.]*$/, '$1');
    const study = {
      name,
      source,
      definition,
      variants,
      records: await loadRecords(definition.hazard, files),
    };
    return { ...study, workload: inspectStudy(study) };
  } catch (error) {
    throw file.locate(error);
  }
}
