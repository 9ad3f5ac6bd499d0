<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<launchConfiguration type="org.csp.placement">
    <stringAttribute key="org.csp.algorithm" value="naive"/>
    <stringAttribute key="org.csp.delta" value=""/>
    <stringAttribute key="org.csp.folder" value="out"/>
    <intAttribute key="org.csp.format" value="1"/>
    <stringAttribute key="org.csp.model" value="site/aisle.csp"/>
    <listAttribute key="org.csp.outputs">
        <listEntry value="plans"/>
        <listEntry value="diagram"/>
        <listEntry value="constraints"/>
    </listAttribute>
    <stringAttribute key="org.csp.placement" value="Fewest"/>
    <stringAttribute key="org.csp.timeLimit" value="60"/>
</launchConfiguration>
