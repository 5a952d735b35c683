export { createStepper } from './dynamics/createStepper';
export { PlainStepper } from './dynamics/PlainStepper';
export { ResponseHistory } from './dynamics/ResponseHistory';
export type { Damping, GaugeValues, Stepper } from './dynamics/Stepper';
export { elasticBeam } from './elements/elasticBeam';
export {
  combine,
  measureOn,
  memberChord,
  type Deformation,
  type End,
  type Node,
} from './elements/kinematics';
export { multipleVerticalLine } from './elements/multipleVerticalLine';
export { swaySpring } from './elements/swaySpring';
export { truss } from './elements/truss';
export { elasticModes } from './frame/elasticModes';
export { linearSprings, type Element, type Frame, type LinearSpring } from './frame/Frame';
export { readGauge, type Gauge } from './frame/Gauge';
export { naturalModes } from './frame/naturalModes';
export { Structure } from './frame/Structure';
export { KernelStepper } from './kernel/KernelStepper';
export type { Endurance } from './materials/DamagedFibres';
export type { Hysteretic } from './materials/HystereticFibres';
export type { KentPark } from './materials/KentParkFibres';
export type { Law, SpringLaw } from './materials/laws';
export type { MenegottoPinto } from './materials/MenegottoPintoFibres';
export * as reduced from './reduced/layout';
export { ReducedShaker, type ReducedSteps } from './reduced/ReducedShaker';
export { InteractionSurface, type Band } from './sections/InteractionSurface';
export { pushShell, type Push } from './shell/pushShell';
export type { Cracking } from './shell/sections/LayeredSection';
export { planeAxes, rectangleCentre, rectangleSides } from './shell/ShellMesh';
export type { Axis, Bars, Plate, Point, Rectangle, ShellMesh } from './shell/ShellMesh';
export { swayModes, type SwayMode } from './shell/swayModes';
export { SkylineStepper } from './skyline/SkylineStepper';
export { applyStaticLoad } from './solvers/applyStaticLoad';
export { bisect } from './solvers/bisect';
export { DisplacementControl } from './solvers/DisplacementControl';
export type { Mode } from './solvers/lowestModes';
export { Newton } from './solvers/Newton';
