<?xml version="1.0" encoding="UTF-8"?>
<!-- The POM that is installed with the engine's jar. A test checks that these are the versions that the site runs on. -->
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <groupId>io.quasigrid</groupId>
  <artifactId>quasigrid-engine</artifactId>
  <version>@version@</version>
  <name>Quasigrid engine</name>
  <description>Reads, completes, generates, grades and explains partial Latin squares</description>

  <dependencies>
    <dependency>
      <groupId>org.choco-solver</groupId>
      <artifactId>choco-solver</artifactId>
      <version>6.0.2</version>
      <exclusions>
        <!-- Only for Choco's memory reports. It asks for a range of SLF4J versions, which slows every build. -->
        <exclusion>
          <groupId>org.ehcache</groupId>
          <artifactId>sizeof</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
      <version>2.21.2</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
      <version>1.14.1</version>
      <exclusions>
        <!-- Only for compiling Commons CSV itself. -->
        <exclusion>
          <groupId>com.github.spotbugs</groupId>
          <artifactId>spotbugs-annotations</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-compress</artifactId>
      <version>1.28.0</version>
    </dependency>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.0</version>
    </dependency>
  </dependencies>
</project>
