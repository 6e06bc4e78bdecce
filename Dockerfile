FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /build
COPY pom.xml mvnw ./
COPY .mvn .mvn/
COPY src/main src/main/
RUN ./mvnw -B -q -Dmaven.test.skip=true package
RUN java -Djarmode=tools -jar target/seedstream.jar extract --layers --destination layers

FROM eclipse-temurin:25-jre
WORKDIR /app
COPY --from=build /build/layers/dependencies ./
COPY --from=build /build/layers/application ./
# A training start fills the AOT cache, which spares later starts the loading and linking of classes.
RUN java --enable-native-access=ALL-UNNAMED -XX:AOTCacheOutput=seedstream.aot -Xlog:aot=off \
    -Dspring.context.exit=onRefresh -jar seedstream.jar --seedstream.data-dir=training \
    && rm -r training
RUN install -d -o 10001 -g 10001 /data
USER 10001
VOLUME /data
ENV SEEDSTREAM_DATA_DIR=/data SERVER_ADDRESS=0.0.0.0 SERVER_PORT=8080
EXPOSE 8080
# The base image has no curl, but bash can open a socket.
HEALTHCHECK --interval=10s --timeout=5s --start-period=60s CMD ["bash", "-c", \
    "exec 3<>/dev/tcp/127.0.0.1/$SERVER_PORT && printf 'GET /actuator/health/readiness HTTP/1.0\\r\\n\\r\\n' >&3 && head -1 <&3 | grep -q ' 200'"]
ENTRYPOINT ["java", "--enable-native-access=ALL-UNNAMED", "-XX:AOTCache=seedstream.aot", "-XX:MaxRAMPercentage=70", "-jar", "seedstream.jar"]
