const CAUSES: Record<string, string> = {
  ENOENT: 'no such file',
  ENOTDIR: 'no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied, or another program has it open',
  EBUSY: 'another program has it open',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  ENAMETOOLONG: 'the name is too long',
};

/** An error of the file system in plain words, if it is a common one. */
export function describeFileError(error: unknown): string | undefined {
  return CAUSES[(error as NodeJS.ErrnoException).code ?? ''];
}
