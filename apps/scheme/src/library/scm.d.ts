/** The bundler loads a Scheme file as its text. */
declare module '*.scm' {
  const text: string;
  export default text;
}
