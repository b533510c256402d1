<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.provisor</groupId>
    <artifactId>provisor-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>provisor-domain</artifactId>
  <description>The mathematics: no Akka, no I/O, no threads.</description>

  <dependencies>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
      <version>3.6.1</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-rng-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-rng-sampling</artifactId>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <!-- Mutation testing, outside CI: see docs/validation.md. -->
      <id>mutation</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <version>1.30.2</version>
            <dependencies>
              <dependency>
                <groupId>org.pitest</groupId>
                <artifactId>pitest-junit5-plugin</artifactId>
                <version>1.2.3</version>
              </dependency>
            </dependencies>
            <configuration>
              <targetClasses>
                <class>dev.provisor.accounting.*</class>
                <class>dev.provisor.impairment.Rule*</class>
                <class>dev.provisor.fund.*</class>
                <class>dev.provisor.allocation.Shocks*</class>
                <class>dev.provisor.allocation.Correlations</class>
                <class>dev.provisor.allocation.StressedScenario</class>
                <class>dev.provisor.solvency.BalanceSheet*</class>
                <class>dev.provisor.solvency.Guarantee</class>
                <class>dev.provisor.solvency.*Capital</class>
              </targetClasses>
              <!-- Quick tests alone: a mutant that survives runs every test that reaches it. -->
              <targetTests>
                <test>dev.provisor.accounting.*</test>
                <test>dev.provisor.impairment.RulesTest</test>
                <test>dev.provisor.fund.*</test>
                <test>dev.provisor.allocation.FundCaseTest</test>
                <test>dev.provisor.allocation.SolvencyTest</test>
                <test>dev.provisor.solvency.CapitalTest</test>
              </targetTests>
              <excludedTestClasses>*ScenariosTest</excludedTestClasses>
              <excludedGroups>monte-carlo</excludedGroups>
              <excludedClasses>*Scenarios*</excludedClasses>
              <!-- Wording, checks of input and the drawing of scenarios are left out. -->
              <excludedMethods>*describe*,*leaders*</excludedMethods>
              <avoidCallsTo>dev.provisor.keys</avoidCallsTo>
              <!-- Each class starts a JVM. On a busy machine, a short timeout would pass for a kill. -->
              <jvmArgs>-XX:TieredStopAtLevel=1</jvmArgs>
              <timeoutConstant>15000</timeoutConstant>
              <outputFormats>HTML,CSV</outputFormats>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
