FROM maven:3-eclipse-temurin-17 AS build
WORKDIR /src
COPY . .
RUN mvn --batch-mode --quiet -Dmaven.test.skip=true -pl hub -am package

FROM eclipse-temurin:17-jre
RUN useradd --system genkan && install -d -o genkan -m 700 /data
COPY --from=build /src/hub/target/genkan.jar /src/config/java.options /opt/
USER genkan
ENV SERVER_ADDRESS=0.0.0.0 GENKAN_DATA_DIR=/data
VOLUME /data
EXPOSE 8080
ENTRYPOINT ["java", "@/opt/java.options", "-XX:MaxRAMPercentage=60", "-jar", "/opt/genkan.jar"]
