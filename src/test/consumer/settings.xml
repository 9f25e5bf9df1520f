<?xml version="1.0" encoding="UTF-8"?>
<!-- The consumer has a repository of its own, which takes plugins from the user's. -->
<settings xmlns="http://maven.apache.org/SETTINGS/1.0.0">
  <mirrors>
    <mirror>
      <id>already-downloaded</id>
      <mirrorOf>central</mirrorOf>
      <url>@localRepositoryUrl@</url>
    </mirror>
  </mirrors>
</settings>
