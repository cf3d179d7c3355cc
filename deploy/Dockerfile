# From the repository's root: docker build -f deploy/Dockerfile -t springqms:0.3.0 .
# Ubuntu 26.04 carries both .NET 10 and the client of PostgreSQL 18: a backup needs one no older than its server.
FROM ubuntu:26.04 AS build
RUN apt-get update && apt-get install --yes --no-install-recommends ca-certificates dotnet-sdk-10.0
WORKDIR /source
COPY . .
RUN --mount=type=cache,target=/nuget \
    NUGET_PACKAGES=/nuget dotnet publish src/SpringQms.Server --output /opt/springqms --disable-build-servers

FROM ubuntu:26.04
RUN apt-get update \
    && apt-get install --yes --no-install-recommends aspnetcore-runtime-10.0 ca-certificates fonts-dejavu-core fonts-droid-fallback postgresql-client-18 \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --uid 1654 --user-group --no-create-home --shell /usr/sbin/nologin springqms
COPY --from=build /opt/springqms /opt/springqms
ENV PATH=/opt/springqms:$PATH
# Mount a folder here for the commands that read or write files.
WORKDIR /files
# By number, so that Kubernetes can tell that it is not root.
USER 1654:1654
EXPOSE 5080
ENTRYPOINT ["springqms"]
CMD ["serve", "--host", "0.0.0.0", "--port", "5080"]
