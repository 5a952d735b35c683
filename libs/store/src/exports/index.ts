export { exportFormatOf, exportFormats, exportStudy, writeTable, type ExportOptions } from './exportStudy';
