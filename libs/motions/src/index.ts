export { measureIntensity } from './intensity';
export { accelerationAt, motionDuration, scaledMotion, type Motion } from './Motion';
export { NotARecord } from './records/NotARecord';
export { readHorizontals, readRecord, type Recording } from './records/readRecord';
export { Suite, type SuiteRule } from './scaling/Suite';
export {
  displacementCorner,
  pointsSchema,
  scaledSpectrum,
  spectralAcceleration,
  spectrumDamping,
  spectrumSchema,
  type Spectrum,
} from './spectra/designSpectrum';
export { responseSpectrum } from './spectra/responseSpectrum';
export { syntheticMotion } from './synthetic/syntheticMotion';
