import type { BinaryFile } from '../../data/disk';
import { decodeLatin1, viewOf } from '../../text/bytes';
import { fileDiagnostic, InputError } from '../../text/diagnostic';
import { damaged, HEADER_LENGTH, type Masks, RGBA, type TexelFormat, type Texture, textureIn } from './texture';

const PLAIN_HEADER_LENGTH = 128;
const HAS_ALPHA = 0x3;
const HAS_FOUR_CC = 0x4;
const IS_LUMINANCE = 0x20000;

/** Reads the header of a `.dds`. Throws an InputError if the file is damaged or of a kind that is not read. */
export function readDds(file: BinaryFile): Texture {
  const header = file.read(0, HEADER_LENGTH);
  if (decodeLatin1(header.subarray(0, 4)) !== 'DDS ')
    throw damaged(file, 'this is not a DDS texture: it does not start with "DDS "');
  const fourCc = decodeLatin1(header.subarray(84, 88));
  const offset = fourCc === 'DX10' ? HEADER_LENGTH : PLAIN_HEADER_LENGTH;
  if (header.length < offset) throw damaged(file, 'this texture ends inside its header');
  const view = viewOf(header);
  const word = (at: number): number => view.getUint32(at, true);
  const flags = word(80);
  let format: TexelFormat | undefined;
  if (fourCc === 'DX10') format = dxgiFormat(word(128));
  else if (flags & HAS_FOUR_CC) format = compressedFormat(fourCc);
  else {
    const [bits, red] = [word(88), word(92)];
    if (![8, 16, 24, 32].includes(bits)) throw damaged(file, `this texture says that a texel has ${bits} bits`);
    const [green, blue] = flags & IS_LUMINANCE ? [red, red] : [word(96), word(100)];
    format = { kind: 'packed', bytesPerTexel: bits / 8, masks: [red, green, blue, flags & HAS_ALPHA ? word(104) : 0] };
  }
  if (format) return textureIn(file, offset, word(16), word(12), format);
  const name = fourCc === 'DX10' ? `DXGI format ${word(128)}` : /^\w+$/.test(fourCc) ? fourCc : `format ${word(84)}`;
  const message = `this texture is in ${name}, which is not drawn; save it as DXT1, DXT3, DXT5 or uncompressed`;
  throw new InputError(fileDiagnostic('warning', 'unsupported-texture', message, file.path));
}

function compressedFormat(fourCc: string): TexelFormat | undefined {
  const kind = (['dxt1', 'dxt2', 'dxt3', 'dxt4', 'dxt5'] as const).find((name) => name === fourCc.toLowerCase());
  return kind && { kind };
}

/** Each format has three numbers: typeless, linear and sRGB. */
function dxgiFormat(number: number): TexelFormat | undefined {
  const bgr = (alpha: number): TexelFormat => {
    const masks: Masks = [0xff0000, 0xff00, 0xff, alpha];
    return { kind: 'packed', bytesPerTexel: 4, masks };
  };
  if (number >= 27 && number <= 29) return RGBA;
  if ([87, 90, 91].includes(number)) return bgr(0xff000000);
  if ([88, 92, 93].includes(number)) return bgr(0);
  return number >= 70 ? compressedFormat(['DXT1', 'DXT3', 'DXT5'][Math.floor((number - 70) / 3)] ?? '') : undefined;
}
