// Stands in for the parts of @actions/core that are not bundled.
export class OidcClient {}
