<?xml version="1.0" encoding="UTF-8"?>
<!-- Run mvn install in the toolchain's checkout, and then here: mvn -q compile exec:java -->
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>example</groupId>
  <artifactId>in-memory</artifactId>
  <version>1</version>

  <properties>
    <pdp9.version>1.0.0</pdp9.version>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <dependency>
      <groupId>pdp9</groupId>
      <artifactId>macro9</artifactId>
      <version>${pdp9.version}</version>
    </dependency>
    <dependency>
      <groupId>pdp9</groupId>
      <artifactId>linkldr</artifactId>
      <version>${pdp9.version}</version>
    </dependency>
    <dependency>
      <groupId>pdp9</groupId>
      <artifactId>absldr</artifactId>
      <version>${pdp9.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.4</version>
        <configuration>
          <mainClass>example.InMemory</mainClass>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
