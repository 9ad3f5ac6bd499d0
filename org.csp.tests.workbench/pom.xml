<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.csp</groupId>
    <artifactId>org.csp.target</artifactId>
    <version>0.1.0</version>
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
          <forkedProcessTimeoutInSeconds>600</forkedProcessTimeoutInSeconds>
          <systemProperties>
            <csp.benchmark>${csp.benchmark}</csp.benchmark>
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
</project>
