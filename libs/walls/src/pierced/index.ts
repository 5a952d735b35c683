export { grossElements, meshPanels, type PanelMesh } from './meshPanels';
export { solidOf, type Panels } from './Panels';
export { panelsOf } from './panelsOf';
export { modesOf, pushOf, type Direction } from './shellModels';
