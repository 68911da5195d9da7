import { generateKeyPairSync } from "node:crypto";
import { create } from "@bufbuild/protobuf";
import { createLocalJWKSet, decodeJwt, decodeProtectedHeader, importSPKI, jwtVerify, SignJWT } from "jose";
import { beforeAll, describe, expect, it } from "vitest";
import { TokenDataSchema } from "../../../gen/ts/postern/v1/auth_pb.js";
import { sign } from "../../../src/access/login/mint.js";
import { parseToken } from "../../../src/token/format.js";
import { failure, type Instance, ownToken, startInstance } from "../../support/instance.js";
import { ACCESS_TOKEN, API, byPassword, EXCHANGE, grant, oauthOf, POLICY, post, verdict } from "./support.js";

let postern: Instance;
const atApi = { audience: API };
const change = (id: string, fields: object, ...paths: string[]) =>
  oauthOf(postern).updateOAuthClient({ client: { id, ...fields }, updateMask: { paths } });
const robotToken = async (): Promise<string> =>
  (await grant(postern, "robot", "client_credentials")).access_token;
const published = async () => (await fetch(`${postern.url}/oauth/jwks`)).json();

beforeAll(async () => {
  postern = await startInstance({ policy: POLICY });
});

describe("JWT access tokens", () => {
  it.each(["ES256", "EdDSA", "RS256"])("verify with the JWKS and the PEM under %s", async (alg) => {
    await change("robot", { signingAlgorithm: alg }, "signing_algorithm");
    const token = await robotToken();
    const checks = {
      issuer: postern.url,
      audience: API,
      typ: "at+jwt",
      algorithms: [alg],
      requiredClaims: ["exp", "iat", "jti"],
    };
    const { payload } = await jwtVerify(token, createLocalJWKSet(await published()), checks);
    expect(payload).toMatchObject({
      sub: "service:robot",
      client_id: "robot",
      scope: "docs.read",
      tier: "gold",
    });
    await jwtVerify(
      token,
      await importSPKI(await (await fetch(`${postern.url}/oauth/public-key.pem?alg=${alg}`)).text(), alg),
      checks,
    );
    expect((await postern.validate(token, atApi)).claims).toMatchObject({
      principal: "service:robot",
      tokenId: payload.jti,
      narrowed: true,
      custom: { tier: "gold" },
    });
    expect((await postern.check(token, "docs:read", "docs/1", atApi)).allowed).toBe(true);
  });

  it("publish no private part", async () => {
    for (const key of (await published()).keys)
      expect(Object.keys(key).join(" ")).not.toMatch(/\b(d|p|q|sealed)\b/);
  });

  it("are refused with alg none, a key of the wrong type, or another key", async () => {
    const token = await robotToken();
    const header = decodeProtectedHeader(token);
    const pem = await (await fetch(`${postern.url}/oauth/public-key.pem?kid=${header.kid}`)).text();
    const resigned = (alg: string, key: Parameters<SignJWT["sign"]>[0]) =>
      new SignJWT(decodeJwt(token)).setProtectedHeader({ ...header, alg }).sign(key);
    const [, payload, signature] = token.split(".");
    const headed = (more: object) =>
      `${Buffer.from(JSON.stringify({ ...header, ...more })).toString("base64url")}.${payload}.`;
    const ecKid = (await published()).keys.find(({ alg }: { alg: string }) => alg === "ES256").kid;
    for (const bad of [
      headed({ alg: "none" }),
      headed({ alg: "none", kid: undefined }),
      headed({ kid: ecKid }) + signature,
      await resigned("HS256", Buffer.from(pem)),
      await resigned("ES256", generateKeyPairSync("ec", { namedCurve: "P-256" }).privateKey),
      await resigned("RS256", generateKeyPairSync("rsa", { modulusLength: 2048 }).privateKey),
    ]) {
      expect(await verdict(postern, bad, atApi)).toBe("TOKEN_INVALID");
      expect((await post(postern, "introspect", "wiki", { token: bad })).json).toEqual({ active: false });
    }
  });

  it("are never an ID token, whatever its claims", async () => {
    const { id_token } = await byPassword(postern, "alice", { scope: "openid" });
    expect(await verdict(postern, id_token, { audience: "legacy" })).toBe("TOKEN_INVALID");
    expect((await fetch(`${postern.url}/oauth/logout?id_token_hint=${await robotToken()}`)).status).toBe(400);
  });

  it("end by revocation, cut-off, login session and expiry", async () => {
    const [revoked, cut] = [await robotToken(), await robotToken()];
    expect(await verdict(postern, revoked, atApi)).toBe("valid");
    await post(postern, "revoke", "robot", { token: revoked });
    expect([await verdict(postern, revoked, atApi), await verdict(postern, cut, atApi)]).toEqual([
      "TOKEN_REVOKED",
      "valid",
    ]);
    await postern.operator.revoke({ target: { case: "principal", value: "service:robot" } });
    const fresh = await robotToken();
    expect([await verdict(postern, cut, atApi), await verdict(postern, fresh, atApi)]).toEqual([
      "TOKEN_REVOKED",
      "valid",
    ]);

    await change("legacy", { accessTokenFormat: "jwt" }, "access_token_format");
    const login = await byPassword(postern);
    expect([decodeJwt(login.access_token).aud, await verdict(postern, login.access_token)]).toEqual([
      postern.url,
      "valid",
    ]);
    await postern.revokeToken(login.refresh_token);
    expect(await verdict(postern, login.access_token)).toBe("TOKEN_REVOKED");
    postern.clock.advance("16m");
    expect(await verdict(postern, fresh, atApi)).toBe("TOKEN_EXPIRED");
  });

  it("outlive a rotation, and end with their key", async () => {
    const old = await robotToken();
    const kidOf = (token: string) => decodeProtectedHeader(token).kid!;
    const [next] = (await oauthOf(postern).rotateJwtKeys({ algorithm: "RS256", delay: { seconds: 60n } }))
      .jwtKeys;
    expect(JSON.stringify(await published())).toContain(next!.id);
    expect(kidOf(await robotToken())).toBe(kidOf(old));
    postern.clock.advance("1m");
    expect([kidOf(await robotToken()), await verdict(postern, old, atApi)]).toEqual([next!.id, "valid"]);
    const child = await grant(postern, "agent", EXCHANGE, {
      subject_token: old,
      subject_token_type: ACCESS_TOKEN,
    });
    await oauthOf(postern).retireJwtKey({ id: kidOf(old) });
    expect(await verdict(postern, child.access_token, atApi)).toBe("TOKEN_REVOKED");
    expect(await verdict(postern, old, atApi)).toBe("TOKEN_INVALID");
    await oauthOf(postern).retireJwtKey({ id: next!.id });
    expect(await verdict(postern, await robotToken(), atApi)).toBe("valid");
    expect(await failure(oauthOf(postern, await ownToken(postern, "root")).rotateJwtKeys({}))).toMatch(
      /only the operator/,
    );
  });
});

describe("token exchange", () => {
  const exchange = (subject_token: string, fields = {}, client = "agent") =>
    grant(postern, client, EXCHANGE, { subject_token, subject_token_type: ACCESS_TOKEN, ...fields });
  const login = (more = {}) => postern.login("alice", undefined, more);

  it("gives a narrower, shorter token that names its actors", async () => {
    const parent = await login();
    const child = await exchange(parent.accessToken, { scope: "docs.read" });
    expect(child.expires_in).toBeLessThanOrEqual(300);
    expect(child.refresh_token).toBeUndefined();
    expect((await exchange(child.access_token, { scope: "docs.write" })).outcome).toBe("400 invalid_scope");
    const { access_token } = await exchange(child.access_token);
    expect((await postern.validate(access_token)).claims).toMatchObject({
      principal: "user:alice",
      scopes: ["docs.read"],
      narrowed: true,
      sessionId: parent.claims!.sessionId,
    });
    expect((await post(postern, "introspect", "wiki", { token: access_token })).act).toEqual({
      sub: "service:agent",
      act: { sub: "service:agent" },
    });
    const brief = await login({ ttl: { seconds: 30n } });
    expect((await exchange(brief.accessToken)).expires_in).toBeLessThanOrEqual(30);
  });

  it.each(["accessToken", "refreshToken", "principal"] as const)(
    "dies when the parent is revoked by its %s",
    async (way) => {
      const parent = await login();
      const { access_token } = await exchange((await exchange(parent.accessToken)).access_token);
      await postern.operator.revoke({
        target:
          way === "principal" ? { case: way, value: "user:alice" } : { case: "token", value: parent[way] },
      });
      expect(await verdict(postern, access_token)).toBe("TOKEN_REVOKED");
      expect((await exchange(parent.accessToken)).outcome).toBe("400 invalid_request");
    },
  );

  it("keeps an API key's bounds and end", async () => {
    const made = await postern.keys.createApiKey({
      principal: "user:bob",
      name: "k",
      resources: ["docs/a/**"],
      audiences: ["docs"],
    });
    const { access_token } = await exchange(made.key);
    const may = async (resource: string) =>
      (await postern.check(access_token, "docs:read", resource, { audience: "docs" })).allowed;
    expect([await may("docs/a/1"), await may("docs/b/1")]).toEqual([true, false]);
    await postern.revokeToken(made.key);
    expect(await may("docs/a/1")).toBe(false);
  });

  it("takes only the client's own actor token, and dies with it", async () => {
    const [subject, other] = [(await login()).accessToken, (await postern.login("bob")).accessToken];
    const own = (await grant(postern, "agent", "client_credentials")).access_token;
    const as = (actor_token: string) => exchange(subject, { actor_token, actor_token_type: ACCESS_TOKEN });
    expect((await as(other)).outcome).toBe("400 invalid_request");
    const { access_token } = await as(own);
    await postern.revokeToken(own);
    expect(await verdict(postern, access_token)).toBe("TOKEN_REVOKED");
  });

  it("changes audience only with the permission and a live session, and never to postern", async () => {
    await change("agent", { audiences: ["docs", "search", "mail", "postern"] }, "audiences");
    const { accessToken } = await login({ audience: "docs" });
    expect((await exchange(accessToken, { audience: "search" })).outcome).toBe("400 invalid_target");
    await postern.apply(`
roles: [{name: broker, rules: [{permissions: ["postern:exchange:write"], resources: [search, postern]}]}]
grants: [{principal: "service:agent", role: broker}]`);
    const moved = await exchange(accessToken, { audience: "search" });
    expect(await verdict(postern, moved.access_token, { audience: "search" })).toBe("valid");
    for (const audience of ["mail", "postern"])
      expect((await exchange(accessToken, { audience })).outcome).toBe("400 invalid_target");
    expect((await exchange(await ownToken(postern, "root"))).outcome).toBe("400 invalid_target");

    // What a follower for "docs" could sign.
    const { id, data } = parseToken(accessToken)!;
    const altered = (changes: object) =>
      sign(postern.core, id, create(TokenDataSchema, { ...data, ...changes })).text;
    for (const changes of [{ principal: "user:bob" }, { sessionId: "" }, { sessionId: "A".repeat(22) }])
      expect((await exchange(altered(changes), { audience: "search" })).outcome).toBe("400 invalid_request");
    const padded = await exchange(altered({ mapped: { extraRoles: ["editor"] }, claims: { admin: true } }), {
      audience: "search",
    });
    expect(parseToken(padded.access_token)!.data).toMatchObject({ principal: "user:alice" });
    expect([
      parseToken(padded.access_token)!.data.mapped,
      parseToken(padded.access_token)!.data.claims,
    ]).toEqual([undefined, undefined]);
  });
});

it("dates an algorithm's first key from now, whatever the delay", async () => {
  const oauth = oauthOf(await startInstance());
  const [key] = (await oauth.rotateJwtKeys({ algorithm: "ES256", delay: { seconds: 3600n } })).jwtKeys;
  expect(key).toMatchObject({ signing: true, signsFrom: key!.createdAt });
});
