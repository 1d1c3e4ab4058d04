<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.temhorn</groupId>
    <artifactId>temhorn</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>temhorn-benchmarks</artifactId>
  <description>Timings of the fitness core, design quality, and the fit of the fast model.</description>

  <dependencies>
    <dependency>
      <groupId>org.temhorn</groupId>
      <artifactId>temhorn-optimizer</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>${jmh.version}</version>
    </dependency>
  </dependencies>
</project>
