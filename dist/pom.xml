<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>pdp9</groupId>
    <artifactId>toolchain</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>dist</artifactId>
  <description>The installable archive, and the tests that need the whole suite.</description>

  <dependencies>
    <dependency>
      <groupId>pdp9</groupId>
      <artifactId>macro9</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>pdp9</groupId>
      <artifactId>linkldr</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>pdp9</groupId>
      <artifactId>absldr</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>pdp9</groupId>
      <artifactId>pip9</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>pdp9</groupId>
      <artifactId>objdump9</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.4.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <version>3.6.1</version>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <!-- One jar for all five tools: the JVM opens one file, and one class archive serves. -->
              <outputFile>${project.basedir}/target/lib/pdp9.jar</outputFile>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>META-INF/**</exclude>
                  </excludes>
                </filter>
              </filters>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
