export { exportFormatOf, exportStudy } from './exportStudy';
