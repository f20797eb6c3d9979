const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder. Check the path',
  ENOTDIR: 'a part of the path is a file, not a folder. Check the path',
  EISDIR: 'it is a folder. Choose another name',
  EACCES: 'permission is denied. Check who owns it',
  EPERM: 'permission is denied. Check who owns it',
  EBUSY: 'another program is using it. Close it there',
  EROFS: 'the file system is read-only. Choose another folder with -o',
  ENOSPC: 'the disk is full. Free some space',
  EDQUOT: 'your disk quota is used up. Free some space',
  ENAMETOOLONG: 'the name is too long. Choose a shorter one',
  ELOOP: 'its symbolic links go round in a circle. Check the path',
};

/** Why the file system refused, and what to try, as the end of a sentence. */
export function causeOf(error: unknown): string {
  const { code = '', path = '', message } = error as NodeJS.ErrnoException;
  if (code === 'ENOENT' && path.includes('\ufffd')) return 'its name is not valid UTF-8. Rename it';
  return CAUSES[code] ?? message;
}
