<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.csp</groupId>
    <artifactId>org.csp.target</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../org.csp.target</relativePath>
  </parent>

  <artifactId>org.csp.tests.workbench</artifactId>
  <packaging>eclipse-test-plugin</packaging>
  <name>Station placement workbench tests</name>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <useUIHarness>true</useUIHarness>
          <!-- The tests act as a user does, from outside the display's thread, so that dialogs can be modal. -->
          <useUIThread>false</useUIThread>
          <application>org.eclipse.ui.ide.workbench</application>
          <product>org.csp.tests.workbench.product</product>
          <argLine>-Xmx1g -XX:TieredStopAtLevel=1</argLine>
          <forkedProcessTimeoutInSeconds>1200</forkedProcessTimeoutInSeconds>
          <systemProperties>
            <csp.benchmark>${csp.benchmark}</csp.benchmark>
            <csp.data>${csp.data}</csp.data>
            <csp.sirius>${csp.sirius}</csp.sirius>
          </systemProperties>
          <trimStackTrace>false</trimStackTrace>
          <bundleStartLevel>
            <bundle>
              <id>org.apache.felix.scr</id>
              <level>2</level>
              <autoStart>true</autoStart>
            </bundle>
            <bundle>
              <id>org.eclipse.equinox.event</id>
              <level>2</level>
              <autoStart>true</autoStart>
            </bundle>
          </bundleStartLevel>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <!-- -Dcsp.sirius names a Sirius to run in: a folder with its bundles in 'plugins', or a p2 repository's URL. -->
  <profiles>
    <profile>
      <id>sirius</id>
      <activation>
        <property>
          <name>csp.sirius</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>org.eclipse.tycho</groupId>
            <artifactId>target-platform-configuration</artifactId>
            <configuration>
              <dependency-resolution>
                <extraRequirements combine.children="append">
                  <requirement>
                    <type>eclipse-plugin</type>
                    <id>org.eclipse.sirius.diagram.ui</id>
                    <versionRange>7.4.1</versionRange>
                  </requirement>
                </extraRequirements>
              </dependency-resolution>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <id>sirius-folder</id>
      <activation>
        <property>
          <name>csp.sirius</name>
        </property>
        <file>
          <exists>${csp.sirius}/plugins</exists>
        </file>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>org.eclipse.tycho</groupId>
            <artifactId>target-platform-configuration</artifactId>
            <configuration>
              <!-- Tycho reads nothing after a 'file', so the platform is named by its URI. -->
              <target combine.self="override">
                <uri>${project.baseUri}../org.csp.target/eclipse.target</uri>
                <location type="Directory" path="${csp.sirius}"/>
              </target>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <id>sirius-repository</id>
      <activation>
        <property>
          <name>csp.sirius</name>
        </property>
        <file>
          <missing>${csp.sirius}/plugins</missing>
        </file>
      </activation>
      <repositories>
        <repository>
          <id>sirius</id>
          <layout>p2</layout>
          <url>${csp.sirius}</url>
        </repository>
      </repositories>
    </profile>
  </profiles>
</project>
