<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.genkan</groupId>
    <artifactId>genkan-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>genkan-spring-boot-starter-test</artifactId>
  <name>Genkan test starter</name>
  <description>Signed-in users for the tests of an application that has the Genkan starter</description>

  <dependencies>
    <dependency>
      <groupId>dev.genkan</groupId>
      <artifactId>genkan-spring-boot-starter</artifactId>
    </dependency>
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-starter-webmvc-test</artifactId>
    </dependency>
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-starter-security-test</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- Left out by -Dmaven.test.skip, so that installing does not download a browser driver and a database. -->
      <id>tests</id>
      <activation>
        <property>
          <name>!maven.test.skip</name>
        </property>
      </activation>
      <dependencies>
        <dependency>
          <groupId>dev.genkan</groupId>
          <artifactId>genkan-test-support</artifactId>
          <scope>test</scope>
        </dependency>
        <!-- For the application with parts of its own. Here they do not reach the starter's tests. -->
        <dependency>
          <groupId>org.springframework.boot</groupId>
          <artifactId>spring-boot-starter-flyway</artifactId>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>org.springframework.boot</groupId>
          <artifactId>spring-boot-starter-thymeleaf</artifactId>
          <scope>test</scope>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <groupId>gg.jte</groupId>
            <artifactId>jte-maven-plugin</artifactId>
            <executions>
              <execution>
                <id>default</id>
                <phase>none</phase>
              </execution>
              <execution>
                <id>test-templates</id>
                <phase>process-test-classes</phase>
                <goals>
                  <goal>precompile</goal>
                </goals>
                <configuration>
                  <sourceDirectory>${project.basedir}/src/test/jte</sourceDirectory>
                  <targetDirectory>${project.build.testOutputDirectory}</targetDirectory>
                  <packageName>org.example.portal.templates</packageName>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
