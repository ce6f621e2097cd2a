declare module '*.txt' {
  const text: string;
  export default text;
}

declare module '*.psc' {
  const text: string;
  export default text;
}
