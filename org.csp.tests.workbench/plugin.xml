<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- A product turns the themes on, as in any Eclipse that users have. -->
  <extension point="org.eclipse.core.runtime.products" id="product">
    <product application="org.eclipse.ui.ide.workbench" name="Eclipse">
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
</plugin>
