import { TokenKind } from "../../../gen/ts/postern/v1/auth_pb.js";
import { Gate } from "../../gate.js";
import type { MacKeys } from "../../identity/keyring.js";
import type { Feed } from "../../replica/feed.js";
import type { Replica } from "../../replica/replica.js";
import type { Revision } from "../../store/port.js";
import { parseToken } from "../../token/format.js";
import { type BearerFacts, newBearer } from "../bearers/bearer.js";
import type { Verifier } from "../bearers/bearers.js";
import type { Entitlement } from "./share.js";
import type { DerivedKey } from "./wire.js";

export interface Voucher {
  vouch(
    credential: string,
    minRevision: string,
  ): Promise<{ facts: BearerFacts | undefined; revision: Revision }>;
}

/** No credential of any kind is shorter. */
const SHORTEST = 32;

/** The keys that a follower has: for access tokens of its one tenant and audience. */
export function derivedKeys(replica: Replica, own: Entitlement): MacKeys {
  return {
    get signingKeys() {
      return replica.global.table<DerivedKey>("signing_key");
    },
    macKey({ keyId, kind, tenant, audience }) {
      const key = replica.global.table<DerivedKey>("signing_key").get(String(keyId));
      const fits = kind === TokenKind.ACCESS && tenant === own.tenant && audience === own.audience;
      return key && fits ? Buffer.from(key.macKey, "base64") : undefined;
    },
  };
}

/** Asks upstream, once, about whatever the follower has no key for. The rest of judging it stays local. */
export function upstreamVerifier(voucher: Voucher, replica: Replica, feed: Feed, own: Entitlement): Verifier {
  const asking = new Gate("verifications", 64, 4096);
  return {
    restsOn: ["signing_key", "jwt_key", "issuer"],
    takes(text) {
      const data = parseToken(text)?.data;
      if (!data) return text.length >= SHORTEST;
      return data.kind === TokenKind.ACCESS && (data.tenant !== own.tenant || data.audience !== own.audience);
    },
    verify: (text) =>
      asking.run(async () => {
        const { facts, revision } = await voucher.vouch(text, replica.revisionText);
        // Its API key may be newer than this replica.
        if (facts) await feed.reach(revision);
        return facts && newBearer(facts);
      }),
  };
}
