<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="org.csp" label="Station Placement"/>
  <feature id="org.csp.feature">
    <category name="org.csp"/>
  </feature>
  <feature id="org.csp.sirius.feature">
    <category name="org.csp"/>
  </feature>

  <!-- What a plain Eclipse lacks. The installer takes each only if the Eclipse has no version that fits. -->
  <bundle id="org.eclipse.xtext"/>
  <bundle id="org.eclipse.xtext.ide"/>
  <bundle id="org.eclipse.xtext.util"/>
  <bundle id="org.eclipse.xtext.xbase.lib"/>
  <bundle id="org.eclipse.xtend.lib"/>
  <bundle id="org.eclipse.xtend.lib.macro"/>
  <bundle id="org.eclipse.lsp4j"/>
  <bundle id="org.eclipse.lsp4j.jsonrpc"/>
  <bundle id="org.antlr.runtime"/>
  <bundle id="org.aopalliance"/>
  <bundle id="com.google.inject"/>
  <bundle id="com.google.guava"/>
  <bundle id="com.google.guava.failureaccess"/>
  <bundle id="com.google.gson"/>
  <bundle id="org.apache.log4j"/>
</site>
