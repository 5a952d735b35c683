// The most that a request may hold, in bytes. docs/api.md states them.
export const MEGABYTE = 2 ** 20;
export const MOST_BODY = MEGABYTE;
export const MOST_UPLOAD = 32 * MEGABYTE;
/** Past this, the uploads that have gone unused for longest are forgotten. */
export const MOST_UPLOADS = 512 * MEGABYTE;
