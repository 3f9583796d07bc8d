<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.springframework.boot</groupId>
    <artifactId>spring-boot-starter-parent</artifactId>
    <version>4.2.0</version>
    <relativePath/>
  </parent>

  <groupId>org.example</groupId>
  <artifactId>genkan-example</artifactId>
  <version>1.0.0</version>

  <properties>
    <java.version>17</java.version>
    <genkan.version>0.1.0</genkan.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.genkan</groupId>
      <artifactId>genkan-spring-boot-starter</artifactId>
      <version>${genkan.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.genkan</groupId>
      <artifactId>genkan-spring-boot-starter-test</artifactId>
      <version>${genkan.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.springframework.boot</groupId>
        <artifactId>spring-boot-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
