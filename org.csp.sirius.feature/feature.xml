<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.csp.sirius.feature" label="Station Placement Diagram" version="0.1.0.qualifier">
  <description>
    The Sirius viewpoint for results. It needs Sirius 7.4.1 or newer to show anything, and does no harm without it.
  </description>
  <requires>
    <import feature="org.csp.feature"/>
  </requires>
  <plugin id="org.csp.design" version="0.0.0"/>
</feature>
