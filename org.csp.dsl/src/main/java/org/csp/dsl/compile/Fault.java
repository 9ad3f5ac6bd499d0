package org.csp.dsl.compile;

import org.eclipse.emf.ecore.EObject;

/**
 * Why parts of a placement do not go together.
 *
 * @param at the placement, or the part of it to blame
 * @param code the diagnostic's
 * @param message the cause and the fix
 */
public record Fault(EObject at, String code, String message) {}
