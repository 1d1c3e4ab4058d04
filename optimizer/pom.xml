<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.temhorn</groupId>
    <artifactId>temhorn</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>temhorn-optimizer</artifactId>
  <description>What a horn should be: the spec, the search, verification and ranking.</description>

  <dependencies>
    <dependency>
      <groupId>org.temhorn</groupId>
      <artifactId>temhorn-physics</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.jenetics</groupId>
      <artifactId>jenetics</artifactId>
      <version>7.2.0</version>
    </dependency>
  </dependencies>
</project>
