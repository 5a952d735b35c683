export { exportFormatOf, exportFormats, exportStudy, type ExportOptions } from './exportStudy';
