// What the page shares with the scripts around it.

/** From data.js. A server gives none, and the atlas is then live. */
declare const atlasData: import("./api/atlas.d.ts").AtlasData | null;

/** Only in the build that needs no server. */
declare var portableEngine: import("./api/types.d.ts").PortableEngine | undefined;

/** As much of Debian's node-qrcode-generator as the page uses. Version 0 is the least that fits. */
declare module "qrcode-generator" {
  export default function qrcode(
    version: number,
    correction: "L" | "M" | "Q" | "H",
  ): {
    addData(text: string): void;
    make(): void;
    getModuleCount(): number;
    isDark(row: number, column: number): boolean;
  };
}
