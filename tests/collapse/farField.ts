import { sharedFile } from '@spandrel/testing';

/** FEMA P695's 44 far-field components, as entries of `hazard.records`. */
export const farFieldRecords = [
  { file: sharedFile('records/p695/*.AT2') },
  { file: sharedFile('records/p695/SortedEQFile_(121322).txt'), unit: 'g' },
];
