import * as relayedSecret from "./relayed-secret.js";
export const loadRelayedSecret = (): typeof relayedSecret => relayedSecret;
