<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.redzed</groupId>
    <artifactId>redzed-parent</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>redzed-engine</artifactId>
  <name>RedZeD engine</name>

  <properties>
    <test.jvm.flags>--add-modules jdk.incubator.vector</test.jvm.flags>
    <internal.packages>*.advice:*.content:*.cut:*.dataset:*.filtration:*.filtration.*:*.generate:*.io:*.io.*:*.rows:*.settings:*.value</internal.packages>
  </properties>

  <dependencies>
    <dependency>
      <groupId>it.unimi.dsi</groupId>
      <artifactId>fastutil</artifactId>
      <version>8.5.19</version>
    </dependency>
    <dependency>
      <groupId>ch.randelshofer</groupId>
      <artifactId>fastdoubleparser</artifactId>
      <version>2.0.1</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <excludes><exclude>**/kernels/Vector*.java</exclude></excludes>
            </configuration>
          </execution>
          <!-- Apart, because javac always warns about an incubator module and warnings are errors. -->
          <execution>
            <id>vector-kernels</id>
            <goals><goal>compile</goal></goals>
            <configuration>
              <includes><include>**/kernels/Vector*.java</include></includes>
              <useIncrementalCompilation>false</useIncrementalCompilation>
              <compilerArgs>
                <arg>--add-modules=jdk.incubator.vector</arg>
                <arg>-implicit:none</arg>
              </compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <!-- Test support that the other modules share. It is empty when tests are skipped. -->
          <execution>
            <goals><goal>test-jar</goal></goals>
            <configuration>
              <skip>false</skip>
              <includes>
                <include>org/redzed/testing/**</include>
                <include>org/redzed/io/format/*Fuzz*</include>
              </includes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
