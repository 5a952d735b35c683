import { writeFile } from 'node:fs/promises';
import { referencePages } from './reference';

for (const [path, text] of Object.entries(await referencePages())) await writeFile(path, text);
