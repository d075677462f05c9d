// The build of SQLite with its WebAssembly inside the script, so that neither Node nor a bundler has a file to find.
declare module 'sql.js/dist/sql-wasm-inline.js' {
  import initSqlJs from 'sql.js';
  export default initSqlJs;
}
