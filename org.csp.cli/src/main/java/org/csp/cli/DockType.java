package org.csp.cli;

import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the name of one of the docking server's plugins. */
final class DockType implements ITypeConverter<String> {

    @Override
    public String convert(String text) {
        if (text.isBlank()) {
            throw new TypeConversionException("it is empty; name one of the docking server's dock_plugins");
        }
        return text;
    }
}
