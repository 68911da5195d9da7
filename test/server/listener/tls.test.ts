import { execFileSync, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { get } from "node:https";
import { connect } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Duplex } from "node:stream";
import { text } from "node:stream/consumers";
import { connect as connectTls } from "node:tls";
import { afterAll, beforeAll, expect, it } from "vitest";
import {
  frame,
  GRPC,
  http1,
  http2,
  rawSocket,
  serve,
  session,
  VALIDATE,
  validation,
} from "../../rpc/harness.js";
import { describeWith } from "../../support/needs.js";

const missing = spawnSync("openssl", ["version"]).error ? "openssl is not on PATH" : undefined;

describeWith("TLS", missing, () => {
  const folder = mkdtempSync(join(tmpdir(), "postern-"));
  const files = (name: string) => ({ cert: join(folder, `${name}.crt`), key: join(folder, `${name}.key`) });
  const pems = (name: string) => ({
    cert: readFileSync(files(name).cert),
    key: readFileSync(files(name).key),
  });
  const tls = files("server");
  beforeAll(() => {
    for (const name of ["server", "client", "stranger"]) {
      const options = `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=${name} -addext subjectAltName=IP:127.0.0.1`;
      execFileSync("openssl", [...options.split(" "), "-out", files(name).cert, "-keyout", files(name).key], {
        stdio: "ignore",
      });
    }
  });
  afterAll(() => rmSync(folder, { recursive: true }));

  const grpcStatus = async (url: string, options = {}) => {
    const client = session(url, { ca: pems("server").cert, ...options });
    return (await http2(client, VALIDATE, GRPC, frame(validation("t")))).trailers["grpc-status"];
  };

  it("serves HTTP/2 and HTTP/1.1, and nothing in the clear", async () => {
    const { url } = await serve({ tls });
    await expect(http1(url.replace("https", "http"), "/healthz", { ":method": "GET" })).rejects.toThrow();
    expect(await grpcStatus(url)).toBe("0");
    const [response] = await once(get(`${url}/healthz`, { ca: pems("server").cert }), "response");
    expect(response.resume().statusCode).toBe(200);
  });

  it("answers an HTTP/1.1 call that arrives together with the end of its input", async () => {
    const { url } = await serve({ tls });
    const raw = connect(Number(new URL(url).port), "127.0.0.1");
    const socket = new Duplex({
      read() {},
      write(chunk, _, done) {
        raw.write(chunk);
        done();
      },
      final: (done) => raw.end(done),
    });
    raw.on("data", (chunk) => socket.push(chunk)).on("end", () => socket.push(null));
    const client = connectTls({ socket, host: "127.0.0.1", ca: pems("server").cert });
    await once(client, "session");
    raw.cork();
    const head = `POST ${VALIDATE} HTTP/1.1\r\nhost: x\r\ncontent-type: application/json\r\ncontent-length: 2`;
    client.end(`${head}\r\n\r\n{}`);
    expect(await text(client)).toMatch(/^HTTP\/1.1 200/);
  });

  it("with a client CA admits only the holders of its certificates", async () => {
    const { url } = await serve({ tls: { ...tls, clientCa: files("client").cert } });
    expect(await grpcStatus(url)).toBeUndefined();
    expect(await grpcStatus(url, pems("stranger"))).toBeUndefined();
    expect(await grpcStatus(url, pems("client"))).toBe("0");
  });

  it("drops a peer that never shakes hands", async () => {
    const { url } = await serve({ tls, timeouts: { patienceMs: 100 } });
    expect(await (await rawSocket(url)).closed).toBe("");
  });

  it.each([
    ["a byte-order mark and CRLF", (pem: string) => Buffer.from(`\ufeff${pem.replaceAll("\n", "\r\n")}`)],
    ["no final newline", (pem: string) => Buffer.from(pem.trimEnd())],
    ["UTF-16", (pem: string) => Buffer.from(`\ufeff${pem}`, "utf16le")],
  ])("reads files saved with %s", async (_, save) => {
    for (const part of ["cert", "key"]) writeFileSync(files("saved")[part], save(`${pems("server")[part]}`));
    expect(await grpcStatus((await serve({ tls: files("saved") })).url)).toBe("0");
  });

  it("names the file that is wrong", async () => {
    const start = (change) => expect(serve({ tls: { ...tls, ...change } })).rejects;
    await start({ cert: join(folder, "none") }).toThrow(/certificate ".*none": no such file/);
    await start({ cert: tls.key }).toThrow(/certificate ".*server.key" is .* not a certificate/);
    await start({ key: tls.cert }).toThrow(/private key ".*server.crt" is/);
    await start({ key: files("client").key }).toThrow("does not belong to the certificate");
    await start({ clientCa: tls.key }).toThrow("client CA");
    await start({ key: `${pems("server").key}` }).toThrow(
      /^the TLS private key must be given as the path of a file$/,
    );
  });
});
