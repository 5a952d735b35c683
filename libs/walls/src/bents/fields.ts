export const bentFields = {};
