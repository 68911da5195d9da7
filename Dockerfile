FROM node:24-slim AS build
WORKDIR /build
COPY package.json package-lock.json .npmrc ./
RUN npm ci --include=dev --ignore-scripts
COPY tsconfig.json ./
COPY gen/ts gen/ts
COPY src src
RUN npx tsc --declaration false && npm prune --omit=dev --ignore-scripts && mkdir data

FROM node:24-slim
WORKDIR /app
COPY --from=build /build/package.json ./
COPY --from=build /build/node_modules node_modules
COPY --from=build /build/dist dist
COPY --from=build --chown=1000:1000 /build/data /data
# Left alone, Node 24 keeps 128 MB for young objects.
ENV NODE_ENV=production NODE_OPTIONS=--max-semi-space-size=4 POSTERN_LISTEN=0.0.0.0:7410 POSTERN_DATA_DIR=/data
# The image's "node" user, by number so that Kubernetes can tell that it is not root.
USER 1000:1000
VOLUME /data
EXPOSE 7410
ENTRYPOINT ["node", "/app/dist/src/cli/main.js"]
CMD ["serve"]
