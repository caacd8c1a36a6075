<?xml version="1.0" encoding="UTF-8"?>
<!-- Not a module: bin/redzed runs it to copy Spark's jars, or a table format's, into its cache. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.redzed</groupId>
  <artifactId>redzed-runtime</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <!-- bin/redzed sets spark.version, spark.line (such as 4.1), scala.line and jars.directory. -->
  <properties>
    <delta.artifact>delta-spark_${spark.line}_${scala.line}</delta.artifact>
    <delta.version>4.4.1</delta.version>
    <iceberg.version>1.12.0</iceberg.version>
  </properties>

  <build>
    <defaultGoal>dependency:copy-dependencies</defaultGoal>
    <directory>${jars.directory}/../build</directory>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <configuration>
          <includeScope>runtime</includeScope>
          <outputDirectory>${jars.directory}</outputDirectory>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>spark</id>
      <dependencies>
        <dependency>
          <groupId>org.apache.spark</groupId>
          <artifactId>spark-sql_${scala.line}</artifactId>
          <version>${spark.version}</version>
        </dependency>
      </dependencies>
    </profile>
    <profile>
      <id>delta</id>
      <dependencies>
        <dependency>
          <groupId>io.delta</groupId>
          <artifactId>${delta.artifact}</artifactId>
          <version>${delta.version}</version>
        </dependency>
      </dependencies>
    </profile>
    <profile>
      <id>iceberg</id>
      <dependencies>
        <dependency>
          <groupId>org.apache.iceberg</groupId>
          <artifactId>iceberg-spark-runtime-${spark.line}_${scala.line}</artifactId>
          <version>${iceberg.version}</version>
        </dependency>
      </dependencies>
    </profile>
    <profile>
      <id>spark-3.5</id>
      <activation><property><name>spark.line</name><value>3.5</value></property></activation>
      <properties>
        <delta.artifact>delta-spark_${scala.line}</delta.artifact>
        <delta.version>3.3.2</delta.version>
      </properties>
    </profile>
  </profiles>
</project>
