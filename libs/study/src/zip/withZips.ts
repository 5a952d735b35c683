// Lets a study's paths lead into a zip as into a folder: a.zip, a.zip/*.AT2, a.zip/one.AT2.
import { badInput, isSpandrelError, located, MOST } from '@spandrel/base';
import { baseName, fitsPattern, isPattern, isZipName } from '../fileNames';
import type { FileSource } from '../FileSource';
import { readZip, type ZipMember } from './readZip';

/** CESMD delivers a zip of zips, one for each station. */
const DEEPEST = 3;

/** The first part of a path that ends in .zip, and what follows it. */
function splitAtZip(path: string): { zip: string; within: string } | undefined {
  const [, zip, within = ''] = /^(.*?\.zip)(?:[\\/](.*))?$/is.exec(path) ?? [];
  return zip === undefined ? undefined : { zip, within: within.replaceAll('\\', '/') };
}

/** All the files of a zip and of the zips in it, without folders and without what a file manager hides there. */
async function listMembers(bytes: Uint8Array): Promise<Map<string, ZipMember>> {
  const members = new Map<string, ZipMember>();
  let [size, count] = [0, 0];
  const add = async (zip: Uint8Array, prefix: string, depth: number): Promise<void> => {
    for (const member of readZip(zip)) {
      if ((size += member.size) > MOST.zipBytes)
        throw badInput(`it unpacks to more than ${MOST.zipBytes / 1e6} MB`);
      if (++count > MOST.zipMembers) throw badInput(`it holds more than ${MOST.zipMembers} files`);
      if (/\/$|(^|\/)(__MACOSX\/|\.[^./])/.test(member.path)) continue;
      const path = prefix + member.path.replace(/^(\.?\/)+/, '');
      if (members.has(path)) throw badInput(`it holds ${path} twice`);
      if (!isZipName(path)) members.set(path, member);
      else if (depth === DEEPEST) throw badInput(`it holds zips more than ${DEEPEST} deep`);
      else
        await located({ prefix: member.path }, async () => add(await member.unpack(), `${path}/`, depth + 1));
    }
  };
  await add(bytes, '', 1);
  return members;
}

/** A zip's files often lie in a folder of its own, so a pattern is matched with the last parts of their paths. */
function fitsWithin(path: string, pattern: string): boolean {
  const wanted = pattern.split('/').filter((part) => part && part !== '**');
  const parts = path.split('/').slice(-wanted.length);
  return (
    wanted.length === 0 ||
    (parts.length === wanted.length && parts.every((part, i) => fitsPattern(part, wanted[i])))
  );
}

/** `isFolder` tells a real folder whose name ends in .zip. */
export function withZips(
  files: FileSource,
  isFolder: (path: string) => Promise<boolean> = async () => false,
): FileSource {
  // A study reads one zip after another, so only the last is kept open.
  let last: { zip: string; members: Promise<Map<string, ZipMember>> } | undefined;
  const open = (zip: string): Promise<Map<string, ZipMember>> =>
    (last = last?.zip === zip ? last : { zip, members: files.read(zip).then(listMembers) }).members;

  async function listWithin(zip: string, within: string): Promise<string[]> {
    if (await isFolder(zip)) return (await files.list?.(`${zip}/${within || '*'}`)) ?? [];
    const paths = [...(await located({ prefix: zip }, () => open(zip))).keys()];
    const inner = isZipName(within) ? `${within}/` : undefined;
    const fits = (path: string): boolean =>
      inner
        ? path
            .split('/')
            .slice(0, -1)
            .some((part) => fitsPattern(part, baseName(within)))
        : fitsWithin(path, within);
    return paths.filter(fits).map((path) => `${zip}/${path}`);
  }

  async function listAll(zips: string[], within: string): Promise<string[]> {
    const found: string[] = [];
    for (const zip of zips) found.push(...(await listWithin(zip, within)));
    return found;
  }

  return {
    ...files,
    async read(path) {
      const { zip, within } = splitAtZip(path) ?? {};
      if (!zip || !within || (await isFolder(zip))) return files.read(path);
      const members = await open(zip).catch((error) =>
        Promise.reject(isSpandrelError(error) ? badInput(`${baseName(zip)}: ${error.message}`) : error),
      );
      const exact = members.get(within);
      const found = exact
        ? [exact]
        : [...members].flatMap(([each, member]) => (fitsWithin(each, within) ? member : []));
      if (found.length === 1) return found[0].unpack();
      throw badInput(
        found.length
          ? 'the zip holds several files of that name; give its folder too'
          : 'no such file in the zip',
      );
    },
    async list(pattern) {
      const { zip, within = '' } = splitAtZip(pattern) ?? {};
      if (zip)
        return listAll(isPattern(zip.slice(0, -4)) ? ((await files.list?.(zip)) ?? []) : [zip], within);
      // Beside other files a zip is most likely what they were unpacked from, and is left shut.
      const paths = (await files.list?.(pattern)) ?? [];
      return paths.every(isZipName) ? listAll(paths, '') : paths;
    },
  };
}
