// What the build provides.

declare module "starlane-for-browsers" {
  const makeModule: import("./engine/types.d.ts").ModuleMaker;
  export default makeModule;
}

declare module "#module" {
  const makeModule: import("./engine/types.d.ts").ModuleMaker;
  export default makeModule;
}

/** At the top of the site's service worker. */
declare const SITE: { version: string; files: string[] };
