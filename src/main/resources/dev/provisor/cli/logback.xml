<configuration>
  <appender name="errors" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <charset>UTF-8</charset>
      <pattern>%d{HH:mm:ss.SSS} %-5level %logger{24} %msg%n</pattern>
    </encoder>
  </appender>
  <root level="${PROVISOR_LOG}">
    <appender-ref ref="errors"/>
  </root>
</configuration>
