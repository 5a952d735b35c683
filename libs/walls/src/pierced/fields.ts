export const piercedFields = {};
