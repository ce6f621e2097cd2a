/** An archive whose name and files the user chose, by `sedge archive pack` or a project's `Package`. */
import { basename, dirname } from 'node:path';
import { walkFiles } from '../../data/walk-files';
import { openFiles } from '../../host/files';
import { counted, fileDiagnostic, inputError } from '../../text/diagnostic';
import { type ArchiveProfile, formatFor, partName } from './archive-profiles';
import { type PackedFile, Packer, type ReleaseListener, type Shipped } from './packer';

export async function packChosen(
  packer: Packer,
  path: string,
  shipped: readonly Shipped[],
  profile: ArchiveProfile,
  listener: ReleaseListener,
): Promise<PackedFile[]> {
  const warn = (message: string): void =>
    listener.diagnostic(fileDiagnostic('warning', 'archive-not-loaded', message, path));
  const { format, stranded } = formatFor(
    shipped.map(({ name }) => name),
    profile,
  );
  if (stranded > 0)
    warn(
      `the game will not find the ${counted(stranded, 'texture')} in this archive; textures need one of their own, named "NAME${profile.textures?.ending}"`,
    );
  const parts = await packer.pack(path, shipped, format);
  if (parts.length > 1)
    warn(
      `these files are too large for one archive, and go on in ${basename(parts[1]?.path ?? '')}; each further part needs a plugin of its own name`,
    );
  return parts;
}

export function packFolder(
  folder: string,
  path: string,
  profile: ArchiveProfile,
  listener: ReleaseListener,
): Promise<void> {
  const isOutput = ({ path: other }: Shipped): boolean => {
    const number = Number(/(\d+)\D*$/.exec(basename(other).slice(0, -'.bsa'.length))?.[1] ?? 1);
    return other === path || (dirname(other) === dirname(path) && basename(other) === partName(basename(path), number));
  };
  const shipped = walkFiles(openFiles(), folder).filter((file) => !isOutput(file));
  if (shipped.length === 0) throw inputError('no-input', 'this folder has no files to pack', folder);
  return Packer.using(listener, undefined, async (packer) => {
    const parts = await packChosen(packer, path, shipped, profile, listener);
    packer.commit();
    for (const part of parts) listener.packed(part);
  });
}
