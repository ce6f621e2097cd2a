import { textsUnder } from './repository';

/** A code is a hyphenated string, or one of three single words. What a file imports is none. */
const CODE = /(?<=(?<!from |import\()')([a-z]+(-[a-z\d]+)+|syntax|unsupported|unformatted)(?=')/g;
const NOT_CODES = /^(utf-.*|windows-\d+|euc-kr|x.*-.*|run-events|built-in|stand-in|sedge-save|decode-dxt)$/;

/** The preview has many hyphenated words of HTTP and of its own, so there a code is known by the call that takes it. */
const PREVIEW_CODE = /(?<=(?:Error|Diagnostic)\(\s*(?:'\w+',\s*)?')[a-z]+(-[a-z\d]+)+(?=')/g;

/** The codes of findings that the source in a folder can give. */
export function codesIn(folder: string) {
  const strings = textsUnder(folder, '.ts').flatMap(
    ({ name, text }) => text.match(/^preview\b/.test(name) ? PREVIEW_CODE : CODE) ?? [],
  );
  return new Set(strings.filter((text) => !NOT_CODES.test(text)).sort());
}
