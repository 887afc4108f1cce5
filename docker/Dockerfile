FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /source
COPY .mvn .mvn
COPY pom.xml .
COPY db-migrations db-migrations
COPY frontend/src frontend/src
COPY src/main src/main
RUN --mount=type=cache,target=/root/.m2 mvn --batch-mode --quiet -Dmaven.test.skip -Dassembly.skipAssembly package

FROM eclipse-temurin:17-jre
RUN apt-get update \
    && apt-get install --yes --no-install-recommends curl \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --system --uid 10001 --no-create-home quasigrid \
    && install --directory --owner=quasigrid --mode=700 /data
COPY --from=build /source/target/quarkus-app /opt/quasigrid
COPY src/dist/quasigrid /opt/quasigrid/quasigrid
RUN QUASIGRID_JAR=/opt/quasigrid/quarkus-run.jar sh /opt/quasigrid/quasigrid share-classes
USER 10001
WORKDIR /data
VOLUME /data
ENV QUARKUS_HTTP_HOST=0.0.0.0 QUASIGRID_DATA=/data QUASIGRID_JAR=/opt/quasigrid/quarkus-run.jar
EXPOSE 8080
HEALTHCHECK --interval=10s --timeout=3s --start-period=60s \
    CMD ["curl", "--fail", "--silent", "--output", "/dev/null", "http://127.0.0.1:8080/q/health/ready"]
# JAVA_OPTS comes last, so that it can override these two.
ENTRYPOINT ["sh", "-c", "JAVA_OPTS=\"-XX:MaxRAMPercentage=60 -XX:+ExitOnOutOfMemoryError $JAVA_OPTS\" exec sh /opt/quasigrid/quasigrid \"$@\"", "quasigrid"]
CMD ["serve"]
