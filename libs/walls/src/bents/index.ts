export { shearPerBarArea, steelBeam } from '../building/beamSteel';
export { bentsOf, standsAlone, type Bent } from './bentsOf';
export { ownSteelOf, withSteel } from './withSteel';
