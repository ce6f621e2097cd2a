/** A text file is imported as a function that gives its text, so that a command reads only the ones that it uses. */
declare module '*.txt' {
  const read: () => string;
  export default read;
}
