package org.csp.dsl.ide;

/** Where the editor services depart from Xtext's defaults. */
public class CspIdeModule extends AbstractCspIdeModule {}
