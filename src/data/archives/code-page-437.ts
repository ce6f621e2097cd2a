import { decodeLatin1 } from '../../text/bytes';

// TextDecoder does not know this code page.
const BYTES_80_TO_FF =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐' +
  '└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\xa0';

/** The IBM PC's character set, which is a zip's unless it says otherwise. */
export function decodeCodePage437(bytes: Uint8Array): string {
  return decodeLatin1(bytes).replace(/[\x80-\xff]/g, (high) => BYTES_80_TO_FF.charAt(high.charCodeAt(0) - 0x80));
}
