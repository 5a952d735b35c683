export { pushShell, type Push, type PushStep } from './pushShell';
export type { Cracking } from './sections/LayeredSection';
export { axesOf, centreOf, sidesOf } from './ShellMesh';
export type { Axis, Bars, Plate, Point, Rectangle, ShellMesh } from './ShellMesh';
export { swayModes, type SwayMode, type Vibration } from './swayModes';
