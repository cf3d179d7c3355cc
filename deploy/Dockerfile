# From the repository's root: docker build -f deploy/Dockerfile -t springqms:0.1.0 .
FROM mcr.microsoft.com/dotnet/sdk:10.0-resolute AS build
WORKDIR /source
COPY . .
RUN --mount=type=cache,target=/nuget \
    NUGET_PACKAGES=/nuget dotnet publish src/SpringQms.Server --output /opt/springqms --disable-build-servers

# Ubuntu 26.04, because it carries the client of PostgreSQL 18: a backup needs one no older than its server.
FROM mcr.microsoft.com/dotnet/aspnet:10.0-resolute
RUN apt-get update \
    && apt-get install --yes --no-install-recommends fonts-dejavu-core postgresql-client-18 \
    && rm -rf /var/lib/apt/lists/*
COPY --from=build /opt/springqms /opt/springqms
ENV PATH=/opt/springqms:$PATH
# Mount a folder here for the commands that read or write files.
WORKDIR /files
# The base image's user, by number so that Kubernetes can tell that it is not root.
USER 1654:1654
EXPOSE 5080
ENTRYPOINT ["springqms"]
CMD ["serve", "--host", "0.0.0.0", "--port", "5080"]
