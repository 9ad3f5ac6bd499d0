<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.csp.feature" label="Station Placement" version="0.1.0.qualifier">
  <description>
    Places charging stations for robots: an editor for .csp models, a launch configuration and a result view.
  </description>
  <plugin id="org.csp.solver" version="0.0.0"/>
  <plugin id="org.csp.formats" version="0.0.0"/>
  <plugin id="org.csp.docks" version="0.0.0"/>
  <plugin id="org.csp.results" version="0.0.0"/>
  <plugin id="org.csp.dsl" version="0.0.0"/>
  <plugin id="org.csp.dsl.ui" version="0.0.0"/>
</feature>
