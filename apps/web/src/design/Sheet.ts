import type { Answers } from '../api/client';

export type Sheet = Answers['results']['design'];
