export { accelerationAt, durationOf, type Motion } from './Motion';
export { accelerationUnits, type RecordHints } from './records/RecordFormat';
export { readRecord } from './records/readRecord';
export { spectralAcceleration, spectrumSchema, type Spectrum } from './spectra/designSpectrum';
export { responseSpectrum } from './spectra/responseSpectrum';
export { syntheticMotion } from './synthetic/syntheticMotion';
export { decodeText } from './text/decodeText';
