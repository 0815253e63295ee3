/** The release. A test holds it equal to the manifest's, which a browser cannot read. */
export const VERSION = "0.1.0";
