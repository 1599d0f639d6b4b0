<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.lintel</groupId>
    <artifactId>org.lintel.parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <!-- Starts the built product as a user does, so it comes last and sees none of Lintel's classes. -->
  <artifactId>org.lintel.product.tests</artifactId>
  <packaging>pom</packaging>
  <dependencies>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>${junit.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
  <build>
    <testSourceDirectory>test</testSourceDirectory>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.0</version>
        <configuration>
          <source>17</source>
          <target>17</target>
          <failOnWarning>true</failOnWarning>
          <compilerArgs><arg>-Xlint:all,-options,-path,-classfile</arg></compilerArgs>
        </configuration>
        <executions>
          <execution>
            <phase>test-compile</phase>
            <goals><goal>testCompile</goal></goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <execution>
            <id>product-tests</id>
            <phase>integration-test</phase>
            <goals><goal>test</goal></goals>
            <configuration>
              <failIfNoTests>true</failIfNoTests>
              <!-- Each test is a process of its own, which is single-threaded for much of its time. -->
              <properties>
                <configurationParameters>
                  junit.jupiter.execution.parallel.enabled = true
                  junit.jupiter.execution.parallel.mode.default = concurrent
                  junit.jupiter.execution.parallel.mode.classes.default = same_thread
                  junit.jupiter.execution.parallel.config.strategy = fixed
                  junit.jupiter.execution.parallel.config.fixed.parallelism = 2
                  junit.jupiter.execution.parallel.config.fixed.max-pool-size = 2
                </configurationParameters>
              </properties>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
  <profiles>
    <profile>
      <id>install-from-site</id>
      <activation><os><name>linux</name></os></activation>
      <properties>
        <built.product>${project.baseUri}../org.lintel.product/target</built.product>
      </properties>
      <build>
        <plugins>
          <!-- For SiteTest: a bare Eclipse workbench, then Lintel into it from the site alone. -->
          <plugin>
            <groupId>org.eclipse.tycho</groupId>
            <artifactId>tycho-p2-director-plugin</artifactId>
            <version>${tycho.version}</version>
            <configuration>
              <destination>${project.build.directory}/eclipse</destination>
              <profile>eclipse</profile>
              <p2os>${host.os}</p2os><p2ws>${host.ws}</p2ws><p2arch>${host.arch}</p2arch>
            </configuration>
            <executions>
              <execution>
                <id>install-eclipse</id>
                <phase>pre-integration-test</phase>
                <goals><goal>director</goal></goals>
                <configuration>
                  <metadatarepositories>${built.product}/targetPlatformRepository</metadatarepositories>
                  <artifactrepositories>${built.product}/products/lintel/linux/gtk/x86_64</artifactrepositories>
                  <installIUs>org.eclipse.ui,org.eclipse.ui.views,org.eclipse.swt.svg,org.apache.felix.scr</installIUs>
                </configuration>
              </execution>
              <execution>
                <id>install-lintel</id>
                <phase>pre-integration-test</phase>
                <goals><goal>director</goal></goals>
                <configuration>
                  <repositories>${project.baseUri}../org.lintel.site/target/repository</repositories>
                  <installIUs>org.lintel.feature.feature.group</installIUs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
